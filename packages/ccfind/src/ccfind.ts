import type { Context } from '@tools/core/cli';
import { GitIgnore, Repositories } from '@tools/core/git';
import { Pool } from '@tools/core/pool';
import { expandGlobs } from '@tools/core/walk';
import { defineSearch } from './gather/search.ts';
import { compileQuery, type Setup } from './query.ts';
import type { Settings } from './settings.ts';

export function ccfind(settings: Settings, context: Context): void {
  const setup: Setup = { settings, times: { start: context.host.now(), references: new Map() } };
  const query = compileQuery(setup, context);
  const { plan } = query;
  const ignore = settings.gitIgnore ? new GitIgnore(new Repositories(context)) : undefined;
  // What looked ahead would miss the changes. Ignore rules cannot leave the thread that read them.
  const pool = new Pool(context, plan.changesFiles || ignore ? 1 : settings.jobs, setup);
  const roots = expandGlobs(settings.roots, context, { ignore, literalBrackets: plan.changesFiles });
  defineSearch(query, pool, ignore)(roots, { isDone: () => plan.hasQuit });
  for (const finalize of plan.finalizers) finalize();
  plan.printer.end();
}
