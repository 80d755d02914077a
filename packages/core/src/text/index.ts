/**
 * Text for people and programs to read: locales and collation, display widths, quoting, making names safe for a
 * terminal, backslash escapes, `%` formats, sizes and JSON. All of it works on bytes, and none of it reads a file.
 * @internal
 */
export * from './blanks.ts';
export * from './collation.ts';
export * from './escapes.ts';
export * from './format.ts';
export * from './json.ts';
export * from './locale.ts';
export * from './numbers.ts';
export * from './printable.ts';
export * from './printf.ts';
export * from './quote.ts';
export * from './sizes.ts';
export * from './utf8.ts';
export * from './width.ts';
