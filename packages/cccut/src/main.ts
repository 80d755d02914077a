import { main } from '@tools/core/cli';
import { cccut } from './cccut.ts';
import { command } from './flags.ts';

main(command, cccut);
