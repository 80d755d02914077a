import { toBytes } from '@tools/core/bytes';
import type { Context } from '@tools/core/cli';
import { gitIgnoreIf } from '@tools/core/git';
import { Pool } from '@tools/core/pool';
import { findRoots } from './gather/roots.ts';
import { searchJob } from './gather/search.ts';
import { compileQuery, type Setup } from './query.ts';
import type { Settings } from './settings.ts';

const NO_DEBUGGING = '-D: there are no diagnostics to turn on';

export function ccfind(settings: Settings, context: Context): void {
  if (settings.debugTopics?.includes('help')) {
    context.stdout.write(toBytes(`${NO_DEBUGGING}\n`));
    return;
  }
  if (settings.debugTopics) context.warn(NO_DEBUGGING);
  const setup: Setup = { ...settings, snapshot: { start: context.host.now(), references: new Map() } };
  const query = compileQuery(setup, context);
  const { plan } = query;
  const ignore = gitIgnoreIf(settings.gitIgnore, context);
  const rootGroups = findRoots(settings.roots, plan, ignore);
  const searchUntilQuit = new Pool(context, setup).define(searchJob(query, ignore));
  plan.outputs.runSearch(() => {
    for (const roots of rootGroups) if (searchUntilQuit(roots)) break;
    for (const finalize of plan.finalizers) finalize();
  });
}
