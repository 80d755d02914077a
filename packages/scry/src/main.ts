import { main } from '@tools/core/cli';
import { command } from './flags.ts';
import { scry } from './scry.ts';

main(command, scry);
