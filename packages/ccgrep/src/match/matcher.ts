import type { ByteString } from '@tools/core/bytes';
import { betweenAssertions, decodeLossless, type RegexNode } from '@tools/core/pattern';
import type { ScanKernel } from '@tools/core/scan';
import { type PatternSettings, readsUtf8 } from '../settings/patterns.ts';
import { type Alternatives, inGroups, readAlternatives } from './alternatives.ts';
import type { Block } from './block.ts';
import { byteLengthOf } from './characters.ts';
import { engineFor } from './choose-engine.ts';
import { type Engine, resumeAfter, type Span } from './engine.ts';
import { type Finder, LineFinder } from './line-finder.ts';
import { trieOf } from './literals.ts';
import { PerlFinder } from './perl-finder.ts';
import { everyLine, type Prefilter, prefilterFor } from './prefilter.ts';
import { wordListEngine } from './word-list-engine.ts';

interface Pattern {
  readonly finder: Finder;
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
  private readonly patterns: Pattern[] = [];
  /** One for each alternative: V8 can find the longest match of most, but not of a choice between them. */
  private readonly spanEngines: Pick<Engine, 'finder'>[] = [];
  private block: Block | undefined;

  constructor(
    private readonly settings: PatternSettings,
    onDanglingRepeat: () => void,
    /** Whether `spansIn` will be asked about each line. */
    showsMatches = true,
  ) {
    if (settings.translation) {
      const finder = new PerlFinder(settings.translation, { ...settings, utf8: readsUtf8(settings) }, showsMatches);
      this.patterns.push({ finder, next: NOT_SEARCHED });
      this.spanEngines.push(finder);
    } else this.addAlternatives(readAlternatives(settings, onDanglingRepeat));
  }

  /**
   * The first matching line from the start of a line on, without its end. If there is none, it starts past the block.
   * Within a block, `from` never goes back.
   */
  nextLine(block: Block, from: number): Span {
    const isNew = block !== this.block;
    this.block = block;
    let first: Span | undefined;
    for (const pattern of this.patterns) {
      if (isNew || pattern.next.start < from) pattern.next = pattern.finder.next(block, from);
      if (!first || pattern.next.start < first.start) first = pattern.next;
    }
    return first ?? { start: block.length, end: block.length };
  }

  countLines(block: Block): number {
    const byKernel = this.patterns.length === 1 ? this.patterns[0]?.finder.count(block) : undefined;
    if (byKernel !== undefined) return byKernel;
    let lines = 0;
    for (let line = this.nextLine(block, 0); line.start < block.length; lines++) {
      line = this.nextLine(block, line.end + 1);
    }
    return lines;
  }

  /** Every match holds one of so many needles in the kernel. 0 if a match could do without. */
  needleCount(kernel: ScanKernel): number {
    return (this.patterns.length === 1 && this.patterns[0]?.finder.needlesIn(kernel)?.needles.length) || 0;
  }

  /** The matches within a line, in bytes, but for the empty ones. */
  *spansIn(line: ByteString): Generator<Span> {
    const text = decodeLossless(line, readsUtf8(this.settings));
    const searches = this.spanEngines.map((engine): SpanSearch => ({ find: engine.finder(text), next: NOT_SEARCHED }));
    let [textOffset, byteOffset] = [0, 0];
    const toByteOffset = (index: number): number => {
      if (text.length === line.length) return index;
      byteOffset += byteLengthOf(text, textOffset, index);
      textOffset = index;
      return byteOffset;
    };
    for (let from = 0; from < text.length; ) {
      const best = leftmostLongest(searches, from);
      if (!best) break;
      if (best.end > best.start) yield { start: toByteOffset(best.start), end: toByteOffset(best.end) };
      from = resumeAfter(best, text);
    }
  }

  private addAlternatives({ words, expressions }: Alternatives): void {
    const { settings } = this;
    const fitsTrie = words.reduce((size, { length }) => size + length, 0) <= MAX_TRIE_SIZE;
    const alternatives =
      fitsTrie && words.length > 0 ? [...expressions, trieOf(words, settings.ignoreCase)] : expressions;
    for (const node of alternatives) this.spanEngines.push(engineFor(anchor(node, settings.scope), settings));
    for (const bare of inGroups(alternatives)) {
      const node = anchor(bare, settings.scope);
      this.addPattern(prefilterFor(node, settings), engineFor(node, settings));
    }
    if (!fitsTrie) this.addWordList(words);
  }

  /** If the words are few but long, their starts still make a prefilter. */
  private addWordList(words: readonly string[]): void {
    const { settings } = this;
    const engine = wordListEngine(words, settings);
    const startOf = (word: string): string =>
      [...word.slice(0, 2 * PREFILTER_LENGTH)].slice(0, PREFILTER_LENGTH).join('');
    const prefilter =
      words.length * PREFILTER_LENGTH <= MAX_TRIE_SIZE
        ? prefilterFor(trieOf(words.map(startOf), settings.ignoreCase), settings)
        : everyLine();
    this.addPattern({ ...prefilter, isExact: false }, engine);
    this.spanEngines.push(engine);
  }

  private addPattern(prefilter: Prefilter, engine: Engine): void {
    const finder = new LineFinder(prefilter, engine, this.settings.utf8, this.patterns.length === 0);
    this.patterns.push({ finder, next: NOT_SEARCHED });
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
  if (scope === 'line') return betweenAssertions('start', node, 'end');
  return scope === 'word' ? betweenAssertions('no-word-before', node, 'no-word-after') : node;
}
