/**
 * Text for people and programs to read: locales and collation, display widths, quoting, making names safe for a
 * terminal, backslash escapes, `%` formats, sizes and JSON. All of it works on bytes, and none of it reads a file.
 */
export { UNICODE_BLANKS } from './blanks.ts';
export { type Comparator, collator } from './collation.ts';
export { C_ESCAPE_HELP, decodeEscapes, type EscapeSyntax } from './escapes.ts';
export {
  compileFormat,
  type Directive,
  type Directives,
  describeDirectives,
  type FormatPart,
  numberDirective,
  textDirective,
} from './format.ts';
export { type JsonRecord, type JsonStyle, JsonWriter, setTextField } from './json.ts';
export type { Environment, Locale } from './locale.ts';
export { digitGrouper } from './numbers.ts';
export { type FormatSpec, formatNumber, formatSigned, formatText } from './printf.ts';
export { isPrintable, QUOTING_STYLES, type Quoting, type QuotingStyle, quote, quoteValue } from './quote.ts';
export { sanitize } from './sanitize.ts';
export { humanSize, parseSize, sizePrefix } from './sizes.ts';
export { characterStart, characters, codePointAt, skipCharacters } from './utf8.ts';
export { displayWidth } from './width.ts';
