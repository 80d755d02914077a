import type { ByteString } from '../io/bytes.ts';
import { Failure } from '../io/errors.ts';
import { quoteValue } from '../text/quote.ts';
import { literal } from './alphabet.ts';
import { type ParseOptions, parseRegex } from './parser.ts';
import { type Assertion, type RegexNode, someNode, WORD_MEMBERS } from './syntax.ts';

export interface MatchOptions {
  readonly utf8: boolean;
  readonly ignoreCase: boolean;
}

/** How an engine spells what differs between engines. */
export interface Spelling {
  character(source: string): string;
  assertion(at: Assertion): string;
  repeat(source: string, min: number, max: number): string;
}

/** `parseRegex`, with a failure that names the pattern. */
export function readRegex(pattern: ByteString, options: ParseOptions): RegexNode {
  try {
    return parseRegex(pattern, options);
  } catch (error) {
    throw error instanceof Failure ? new Failure(`pattern ${quoteValue(pattern)}: ${error.message}`) : error;
  }
}

/** The expression for V8's engine, to be run on the text of `toMatchable`. */
export function toRegExp(node: RegexNode, { utf8, ignoreCase }: MatchOptions, flags = ''): RegExp {
  const word = `[${WORD_MEMBERS}]`;
  const [wordStart, wordEnd] = [`(?<!${word})(?=${word})`, `(?<=${word})(?!${word})`];
  const assertions: Record<Assertion, string> = {
    start: '^',
    end: '$',
    edge: `(?:${wordStart}|${wordEnd})`,
    'no-edge': `(?!${wordStart}|${wordEnd})`,
    'word-start': wordStart,
    'word-end': wordEnd,
    'no-word-before': `(?<!${word})`,
    'no-word-after': `(?!${word})`,
  };
  const spelling: Spelling = { character: (source) => source, assertion: (at) => assertions[at], repeat: spellRepeat };
  return new RegExp(spellRegex(node, utf8, spelling), `u${ignoreCase ? 'i' : ''}${flags}`);
}

export function spellRepeat(source: string, min: number, max: number): string {
  return `(?:${source}){${min},${Number.isFinite(max) ? max : ''}}`;
}

export function spellRegex(root: RegexNode, utf8: boolean, spelling: Spelling): string {
  const captures = someNode(root, ({ kind }) => kind === 'reference');
  // In UTF-8 a stray byte is no character, so not even a dot matches it.
  const neverMatched = utf8 ? '\\u{dc00}-\\u{dcff}' : '\\u{dc00}-\\u{dc7f}';
  const spell = (node: RegexNode): string => {
    switch (node.kind) {
      case 'char':
        return spelling.character(literal(node.char));
      case 'set':
        return spelling.character(node.isNegated ? `[^${node.members}${neverMatched}]` : `[${node.members}]`);
      case 'assert':
        return spelling.assertion(node.at);
      case 'sequence':
        return node.items.map(spell).join('');
      case 'choice':
        return `(?:${node.items.map(spell).join('|')})`;
      case 'repeat':
        return spelling.repeat(spell(node.item), node.min, node.max);
      case 'group':
        return captures ? `(${spell(node.item)})` : spell(node.item);
      case 'reference':
        return `(?:\\${node.group})`;
    }
  };
  return spell(root);
}
