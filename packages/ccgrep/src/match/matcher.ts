import type { ByteString } from '@tools/core/bytes';
import { between, byteLengthOf, type RegexNode, toMatchable } from '@tools/core/pattern';
import type { PatternSettings } from '../settings/patterns.ts';
import { inGroups, readAlternatives } from './alternatives.ts';
import { engineFor } from './choose-engine.ts';
import type { Engine, Span } from './engine.ts';
import { trieOf } from './literals.ts';
import { everyLine, type Prefilter, prefilterFor } from './prefilter.ts';
import { wordListEngine } from './word-list-engine.ts';

interface Pattern {
  readonly prefilter: Prefilter;
  readonly engine: Engine;
  /** The next line of the current block that it matches. */
  next: Span;
}

/** One alternative's way through a line. */
interface SpanSearch {
  find(from: number): Span | undefined;
  /** Undefined once there are no more. */
  next: Span | undefined;
}

/** V8 is the quickest way to search for words up to so many characters in all, and by far the slowest soon after. */
const MAX_TRIE_SIZE = 3000;
const PREFILTER_LENGTH = 16;

const NOT_SEARCHED: Span = { start: -1, end: -1 };

/** All the patterns. Blocks are searched whole for what a match must hold, and only those lines are tested. */
export class Matcher {
  private readonly patterns: Pattern[];
  /** One for each alternative: V8 can find the longest match of most, but not of a choice between them. */
  private readonly spanEngines: Engine[];
  private block: ByteString = '';

  constructor(
    private readonly settings: PatternSettings,
    onDanglingRepeat: () => void,
  ) {
    const { words, expressions } = readAlternatives(settings, onDanglingRepeat);
    const fitsTrie = words.reduce((size, { length }) => size + length, 0) <= MAX_TRIE_SIZE;
    const alternatives =
      fitsTrie && words.length > 0 ? [...expressions, trieOf(words, settings.ignoreCase)] : expressions;
    this.spanEngines = alternatives.map((node) => engineFor(anchor(node, settings.scope), settings));
    this.patterns = inGroups(alternatives).map((bare) => {
      const node = anchor(bare, settings.scope);
      return { prefilter: prefilterFor(node, settings), engine: engineFor(node, settings), next: NOT_SEARCHED };
    });
    if (!fitsTrie) this.addWordList(words);
  }

  /** Takes a block of whole lines, the last of them ended too. */
  startBlock(block: ByteString): void {
    this.block = block;
    for (const pattern of this.patterns) pattern.next = NOT_SEARCHED;
  }

  /** The first matching line from the start of a line on, without its end. If there is none, it starts past the block. */
  nextLine(from: number): Span {
    let first: Span | undefined;
    for (const pattern of this.patterns) {
      if (pattern.next.start < from) pattern.next = this.search(pattern, from);
      if (!first || pattern.next.start < first.start) first = pattern.next;
    }
    return first ?? { start: this.block.length, end: this.block.length };
  }

  /** The matches within a line, in bytes: leftmost, longest, and not empty. */
  *spansIn(line: ByteString): Generator<Span> {
    const text = toMatchable(line, this.settings.utf8);
    const searches = this.spanEngines.map((engine): SpanSearch => ({ find: engine.finder(text), next: NOT_SEARCHED }));
    let [textOffset, byteOffset] = [0, 0];
    const toByteOffset = (index: number): number => {
      byteOffset += byteLengthOf(text, textOffset, index);
      textOffset = index;
      return byteOffset;
    };
    for (let from = 0; from < text.length; ) {
      const best = leftmostLongest(searches, from);
      if (!best) break;
      if (best.end > best.start) yield { start: toByteOffset(best.start), end: toByteOffset(best.end) };
      from = Math.max(best.end, best.start + ((text.codePointAt(best.start) ?? 0) > 0xffff ? 2 : 1));
    }
  }

  /** If the words are few but long, their starts still make a prefilter. */
  private addWordList(words: readonly string[]): void {
    const { settings } = this;
    const engine = wordListEngine(words, settings);
    const startOf = (word: string): string =>
      [...word.slice(0, 2 * PREFILTER_LENGTH)].slice(0, PREFILTER_LENGTH).join('');
    const { expression } =
      words.length * PREFILTER_LENGTH <= MAX_TRIE_SIZE
        ? prefilterFor(trieOf(words.map(startOf), settings.ignoreCase), settings)
        : everyLine();
    this.patterns.push({ prefilter: { expression, isExact: false }, engine, next: NOT_SEARCHED });
    this.spanEngines.push(engine);
  }

  private search({ prefilter: { expression, isExact }, engine }: Pattern, from: number): Span {
    const { block } = this;
    const { lineEnd, utf8 } = this.settings;
    const endCode = lineEnd.charCodeAt(0);
    for (let position = from; position < block.length; ) {
      expression.lastIndex = position;
      if (!expression.test(block)) break;
      const within = Math.max(position, expression.lastIndex - 1);
      const end = block.indexOf(lineEnd, within);
      // Stepping back by hand beats `lastIndexOf`, which V8 leaves to its runtime.
      let start = within;
      while (start > position && block.charCodeAt(start - 1) !== endCode) start--;
      if (isExact || engine.test(toMatchable(block.slice(start, end), utf8))) return { start, end };
      position = end + 1;
    }
    return { start: block.length, end: block.length };
  }
}

function leftmostLongest(searches: readonly SpanSearch[], from: number): Span | undefined {
  let best: Span | undefined;
  for (const search of searches) {
    if (search.next && search.next.start < from) search.next = search.find(from);
    const { next } = search;
    if (next && (!best || (next.start - best.start || best.end - next.end) < 0)) best = next;
  }
  return best;
}

function anchor(node: RegexNode, scope: PatternSettings['scope']): RegexNode {
  if (scope === 'line') return between('start', node, 'end');
  return scope === 'word' ? between('no-word-before', node, 'no-word-after') : node;
}
