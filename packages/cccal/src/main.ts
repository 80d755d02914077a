#!/usr/bin/env node
import { main } from '@tools/core/cli';
import { cccal } from './cccal.ts';
import { command } from './flags.ts';
import { toSettings } from './settings.ts';

main({ command, toSettings, action: cccal });
