import { main } from '@tools/core/cli';
import { command } from './flags.ts';
import { minils } from './minils.ts';

main(command, minils);
