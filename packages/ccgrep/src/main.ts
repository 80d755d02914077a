import { main } from '@tools/core/cli';
import { ccgrep } from './ccgrep.ts';
import { command } from './flags.ts';

main(command, ccgrep);
