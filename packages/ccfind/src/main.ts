import { main } from '@tools/core/cli';
import { ccfind } from './ccfind.ts';
import { command } from './flags.ts';

main(command, ccfind);
