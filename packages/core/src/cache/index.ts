/**
 * The one cache: `memoize`.
 */
export { memoize } from './memoize.ts';
