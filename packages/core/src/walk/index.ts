/**
 * Directory traversal and glob expansion.
 *
 * `expandDirectory` reads one directory, applying ignore rules and detecting symbolic link loops. `Walker` wraps it for
 * tools that visit one entry at a time, and `expandGlobs` uses `Walker` for `**`. The published API, which core's
 * README documents, is in `public.ts`. The exports below are internal to the tools and may change.
 */
export { readDirectory, readNames } from './directory.ts';
export { type Directory, type ExpandOptions, expandDirectory, LoopError, type VisitedDirectory } from './expand.ts';
export { expandGlobs, hasLiteralBrackets } from './glob.ts';
export { ancestorKeys, pathKey, type WalkRules, withoutNested, withoutOverlaps } from './overlaps.ts';
export { type FoundEntry, type PendingEntry, type Visit, Walker } from './walker.ts';
