import { main } from '@tools/core/cli';
import { cchead } from './cchead.ts';
import { command } from './flags.ts';

main(command, cchead);
