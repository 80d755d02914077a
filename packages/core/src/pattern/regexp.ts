/**
 * Converts a parsed POSIX regular expression (a `RegexNode` tree) to source text for a regex engine: JavaScript's
 * RegExp, or re2js in ccgrep. For example, the extended regex `(a|b)+c` becomes:
 *
 *   (?:(?:\u{61}|\u{62})){1,}\u{63}
 *
 * Every literal is written as a code point escape, so none can be mistaken for an operator. A group captures only if a
 * back-reference uses it; references.ts handles those groups.
 */

import type { ByteString } from '../bytes/byte-string.ts';
import { ToolError } from '../io/errors.ts';
import { quoteValue } from '../text/quote.ts';
import { characterStart } from '../text/utf8.ts';
import { escapeCharacter } from './alphabet.ts';
import { compileRegExp } from './compile.ts';
import { type ParseOptions, parseRegex } from './parser.ts';
import { References } from './references.ts';
import { type Assertion, hasBackreference, type RegexNode, WORD_CHARACTERS } from './syntax.ts';

export interface MatchOptions {
  readonly utf8: boolean;
  readonly ignoreCase: boolean;
}

/** Generates the pieces of regex source that differ between engines (JavaScript's RegExp and re2js). */
interface EngineSyntax {
  character(source: string): string;
  assertion(at: Assertion): string;
  repeat(source: string, min: number, max: number, item: RegexNode): string;
}

/** The maximum number of bytes of a pattern to quote in an error message. */
const MAX_QUOTED = 80;

/** Parses a POSIX regular expression. If it is invalid, throws a ToolError that quotes the pattern and says why. */
export function readRegex(pattern: ByteString, options: ParseOptions): RegexNode {
  try {
    return parseRegex(pattern, options);
  } catch (error) {
    throw error instanceof ToolError ? badPattern(pattern, error.message) : error;
  }
}

export function badPattern(pattern: ByteString, reason: string): ToolError {
  const start = pattern.slice(0, characterStart(pattern, MAX_QUOTED));
  return new ToolError(`pattern ${quoteValue(start)}${start === pattern ? '' : '...'}: ${reason}`);
}

/** Compiles a parsed regular expression to a JavaScript RegExp. Decode its input with `decodeLossless`. */
export function toRegExp(node: RegexNode, { utf8, ignoreCase }: MatchOptions, flags = ''): RegExp {
  const word = `[${WORD_CHARACTERS}]`;
  const [wordStart, wordEnd] = [`(?<!${word})(?=${word})`, `(?<=${word})(?!${word})`];
  const assertions: Record<Assertion, string> = {
    start: '^',
    end: '$',
    'word-boundary': `(?:${wordStart}|${wordEnd})`,
    'non-word-boundary': `(?!${wordStart}|${wordEnd})`,
    'word-start': wordStart,
    'word-end': wordEnd,
    'no-word-before': `(?<!${word})`,
    'no-word-after': `(?!${word})`,
  };
  const syntax: EngineSyntax = {
    character: (source) => source,
    assertion: (at) => assertions[at],
    repeat: repeatSource,
  };
  return compileRegExp(regexSource(node, utf8, syntax), `u${ignoreCase ? 'i' : ''}${flags}`);
}

export function repeatSource(source: string, min: number, max: number): string {
  return `(?:${source}){${min},${Number.isFinite(max) ? max : ''}}`;
}

export function characterSetSource(
  { members, isNegated }: { members: string; isNegated: boolean },
  utf8: boolean,
): string {
  // Stop `.` and `[^a]` from matching invalid UTF-8 bytes, which are decoded as U+DC00 + byte. In a locale that is not
  // UTF-8, the bytes 0x80 to 0xFF are ordinary characters, so they can still match.
  const neverMatched = utf8 ? '\\u{dc00}-\\u{dcff}' : '\\u{dc00}-\\u{dc7f}';
  return isNegated ? `[^${members}${neverMatched}]` : `[${members}]`;
}

/** Returns the regex source for a parsed expression, in the syntax of the given engine. */
export function regexSource(root: RegexNode, utf8: boolean, syntax: EngineSyntax): string {
  const references = new References(root);
  const write = (node: RegexNode, captures: boolean): string => {
    switch (node.kind) {
      case 'char':
        return syntax.character(escapeCharacter(node.char));
      case 'set':
        return syntax.character(characterSetSource(node, utf8));
      case 'assert':
        return syntax.assertion(node.at);
      case 'sequence':
        return node.items.map((item) => write(item, captures)).join('');
      case 'alternation':
        return `(?:${node.items.map((item) => write(item, captures)).join('|')})`;
      case 'repeat':
        return captures && node.max > node.min && references.needsEmptyIteration(node.item)
          ? withMandatoryLastIteration(node)
          : syntax.repeat(write(node.item, captures), node.min, node.max, node.item);
      case 'group':
        return captures ? references.groupSource(node.number, write(node.item, true)) : write(node.item, false);
      case 'backreference':
        return references.referenceSource(node.group);
    }
  };
  /**
   * Writes a repeat whose last iteration may match the empty string. JavaScript allows that only for a mandatory
   * iteration, so `X*` is written as `(?:X*X|)`. Only the last X captures.
   *
   * If X contains a back-reference, every iteration must capture, so `X*` is written as `(?:X+|)` instead.
   */
  const withMandatoryLastIteration = ({ item, min, max }: RegexNode & { kind: 'repeat' }): string => {
    const iterations = hasBackreference(item)
      ? repeatSource(write(item, true), Math.max(min, 1), max)
      : repeatSource(write(item, false), Math.max(min - 1, 0), max - 1) + write(item, true);
    return min === 0 ? `(?:${iterations}|)` : iterations;
  };
  return write(root, true);
}
