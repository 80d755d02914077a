/**
 * Shell wildcards and POSIX regular expressions that match byte strings.
 *
 * `readRegex` parses a regular expression into a `RegexNode` tree, and `toRegExp` converts the tree to a JavaScript
 * RegExp. Pass the input through `decodeLossless` before matching, so that invalid UTF-8 bytes are preserved.
 */
export { decodeLossless, encodeLossless, escapeCharacter, SURROGATE_ESCAPE_BASE } from './alphabet.ts';
export { expandBraces } from './braces.ts';
export { compileRegExp, guardStackOverflow } from './compile.ts';
export { type FilteredFile, grepGlobs, type NameFilter, type NameRules, nameFilter } from './name-filter.ts';
export type { ParseOptions } from './parser.ts';
export { pathWildcard } from './path-patterns.ts';
export { groupMarker, nonEmptySource } from './references.ts';
export {
  badPattern,
  characterSetSource,
  type MatchOptions,
  readRegex,
  regexSource,
  repeatSource,
  toRegExp,
} from './regexp.ts';
export { GLOBSTAR, matchSegments } from './segments.ts';
export {
  type Assertion,
  betweenAssertions,
  canBeEmpty,
  childrenOf,
  hasBackreference,
  type RegexNode,
  sequence,
  someNode,
  WORD_CHARACTERS,
} from './syntax.ts';
export { wildcard } from './wildcard.ts';
