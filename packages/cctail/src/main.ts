import { main } from '@tools/core/cli';
import { cctail } from './cctail.ts';
import { command } from './flags.ts';

main(command, cctail);
