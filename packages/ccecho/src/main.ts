import { main } from '@tools/core/cli';
import { ccecho } from './ccecho.ts';
import { command } from './flags.ts';

main(command, ccecho);
