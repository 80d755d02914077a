/** @internal Shell wildcards and POSIX regular expressions, over bytes. */
export * from './alphabet.ts';
export * from './compile.ts';
export type { Dialect, ParseOptions } from './parser.ts';
export * from './path-patterns.ts';
export * from './regexp.ts';
export * from './syntax.ts';
export * from './wildcard.ts';
