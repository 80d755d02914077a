#!/usr/bin/env node
import { main } from '@tools/core/cli';
import { cccat } from './cccat.ts';
import { command } from './flags.ts';
import { toSettings } from './settings.ts';

main({ command, toSettings, action: cccat });
