/** Provides `memoize`, which caches the results of a function. */
export { memoize } from './memoize.ts';
