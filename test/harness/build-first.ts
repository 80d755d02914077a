import { execa } from 'execa';
import { ROOT } from '../../workspaces.ts';

/** Tests run the built bins, so `npm test -w TOOL` builds first. Under turbo, and in the workflows, that is done. */
export async function setup(): Promise<void> {
  if (!process.env.TURBO_HASH && !process.env.PREBUILT) await execa({ cwd: ROOT })`npm run build`;
}
