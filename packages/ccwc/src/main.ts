#!/usr/bin/env node
import { main } from '@tools/core/cli';
import { ccwc } from './ccwc.ts';
import { command } from './flags.ts';
import { toSettings } from './settings.ts';

main({ command, toSettings, action: ccwc });
