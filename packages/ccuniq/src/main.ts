import { main } from '@tools/core/cli';
import { ccuniq } from './ccuniq.ts';
import { command } from './flags.ts';

main(command, ccuniq);
