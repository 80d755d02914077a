import { main } from '@tools/core/cli';
import { ccwc } from './ccwc.ts';
import { command } from './flags.ts';

main(command, ccwc);
