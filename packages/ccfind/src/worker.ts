import { serve } from '@tools/core/pool';
import { defineSearch } from './gather/search.ts';
import { compileQuery, type Setup } from './query.ts';

serve<Setup>((setup, context, pool) => defineSearch(compileQuery(setup, context), pool, undefined));
