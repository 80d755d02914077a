import { main } from '@tools/core/cli';
import { cccomm } from './cccomm.ts';
import { command } from './flags.ts';

main(command, cccomm);
