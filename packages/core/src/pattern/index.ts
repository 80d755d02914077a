/**
 * Shell wildcards and POSIX regular expressions, over bytes. An expression is parsed into a `RegexNode` tree and written
 * out again for an engine; `decodeLossless` turns bytes into text for that engine without losing the invalid ones.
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
