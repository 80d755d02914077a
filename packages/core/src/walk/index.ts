/**
 * Finding files. `expandDirectory` is the one step down a tree: it applies ignore rules and detects loops. The `Walker`
 * wraps it for a tool that visits one entry at a time, and globs are expanded on top of that. `walk.ts` is the published
 * entry point, which core's README documents; the rest serves the tools and may change.
 */
export { readDirectory, readNames } from './directory.ts';
export { type Directory, type ExpandOptions, expandDirectory, LoopError, type VisitedDirectory } from './expand.ts';
export { expandGlobs, hasNameBrackets } from './glob.ts';
export { ancestorKeys, pathKey, type WalkRules, withoutNested, withoutOverlaps } from './overlaps.ts';
export { type FoundEntry, type PendingEntry, type Visit, Walker } from './walker.ts';
