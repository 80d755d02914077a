import { execa } from 'execa';
import { ROOT } from '../../workspaces.ts';

/**
 * Builds the tools before a test run, because the tests spawn the built bins. The build is skipped under turbo and when
 * `PREBUILT` is set (as in CI), where it has already been done.
 */
export async function setup(): Promise<void> {
  if (!process.env.TURBO_HASH && !process.env.PREBUILT) await execa({ cwd: ROOT })`npm run build`;
}
