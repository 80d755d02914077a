import { main } from '@tools/core/cli';
import { ccfortune } from './ccfortune.ts';
import { command } from './flags.ts';

main(command, ccfortune);
