#!/usr/bin/env node
import { main } from '@tools/core/cli';
import { ccecho } from './ccecho.ts';
import { command } from './flags.ts';
import { toSettings } from './settings.ts';

main({ command, toSettings, action: ccecho });
