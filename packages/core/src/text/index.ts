/**
 * Text handling for output: locales and sort order, display widths, quoting, making names safe for a terminal,
 * backslash escapes, `%` formats, sizes and JSON. Names and contents are passed as ByteStrings. Nothing here reads
 * files.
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
