import { gitIgnoreIf } from '@tools/core/git';
import { serve } from '@tools/core/pool';
import { searchJob } from './gather/search.ts';
import { compileQuery, type Setup } from './query.ts';

serve<Setup>((setup, context, pool) =>
  pool.define(searchJob(compileQuery(setup, context), gitIgnoreIf(setup.gitIgnore, context))),
);
