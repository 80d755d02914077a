/**
 * Finding files. `traverse` is the one depth-first descent: it tracks ignore rules and detects loops, and is told how to
 * list a directory. `walk` is that descent with the usual listing, and globs are expanded on top of it.
 * @internal
 */
export * from './directory.ts';
export * from './glob.ts';
export * from './traverse.ts';
export * from './walk.ts';
