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

/** How an engine writes what differs between engines. */
interface EngineSyntax {
  character(source: string): string;
  assertion(at: Assertion): string;
  repeat(source: string, min: number, max: number, item: RegexNode): string;
}

/** The bytes of a pattern that a message shows. */
const MAX_QUOTED = 80;

/** `parseRegex`, with a failure that names the pattern. */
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

/** The expression for V8's engine, to be run on the text of `decodeLossless`. */
export function toRegExp(node: RegexNode, { utf8, ignoreCase }: MatchOptions, flags = ''): RegExp {
  const word = `[${WORD_CHARACTERS}]`;
  const [wordStart, wordSide] = [`(?<!${word})(?=${word})`, `(?<=${word})(?!${word})`];
  const assertions: Record<Assertion, string> = {
    start: '^',
    end: '$',
    'word-boundary': `(?:${wordStart}|${wordSide})`,
    'non-word-boundary': `(?!${wordStart}|${wordSide})`,
    'word-start': wordStart,
    'word-end': wordSide,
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
  // In UTF-8 a stray byte is not a character, so not even a dot matches it.
  const neverMatched = utf8 ? '\\u{dc00}-\\u{dcff}' : '\\u{dc00}-\\u{dc7f}';
  return isNegated ? `[^${members}${neverMatched}]` : `[${members}]`;
}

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
          ? withLastIterationApart(node)
          : syntax.repeat(write(node.item, captures), node.min, node.max, node.item);
      case 'group':
        return captures ? references.groupSource(node.number, write(node.item, true)) : write(node.item, false);
      case 'backreference':
        return references.referenceSource(node.group);
    }
  };
  /** Only the last iteration captures. An item that refers back needs its groups in every iteration, so it stays in one piece. */
  const withLastIterationApart = ({ item, min, max }: RegexNode & { kind: 'repeat' }): string => {
    const iterations = hasBackreference(item)
      ? repeatSource(write(item, true), Math.max(min, 1), max)
      : repeatSource(write(item, false), Math.max(min - 1, 0), max - 1) + write(item, true);
    return min === 0 ? `(?:${iterations}|)` : iterations;
  };
  return write(root, true);
}
