#!/usr/bin/env node
import { main } from '@tools/core/cli';
import { command } from './flags.ts';
import { scry } from './scry.ts';
import { toSettings } from './settings.ts';

main({ command, toSettings, action: scry });
