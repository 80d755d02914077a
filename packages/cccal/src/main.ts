import { main } from '@tools/core/cli';
import { cccal } from './cccal.ts';
import { command } from './flags.ts';

main(command, cccal);
