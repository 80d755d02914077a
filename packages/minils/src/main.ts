#!/usr/bin/env node
import { main } from '@tools/core/cli';
import { command } from './flags.ts';
import { minils } from './minils.ts';
import { toSettings } from './settings.ts';

main({ command, toSettings, action: minils });
