/**
 * The one cache: `memoize`.
 * @internal
 */
export * from './memoize.ts';
