/**
 * Finding files. `expandDirectory` is the one step down a tree: it applies ignore rules and detects loops. The `Walker`
 * wraps it for a tool that visits one entry at a time, and globs are expanded on top of that. `walk.ts` is the published
 * entry point, which core's README documents; the rest serves the tools and may change.
 */
export * from './directory.ts';
export * from './expand.ts';
export * from './glob.ts';
export * from './overlaps.ts';
export * from './walk.ts';
export * from './walker.ts';
