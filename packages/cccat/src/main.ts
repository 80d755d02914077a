import { main } from '@tools/core/cli';
import { cccat } from './cccat.ts';
import { command } from './flags.ts';

main(command, cccat);
