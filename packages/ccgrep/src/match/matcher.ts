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
import { literalListEngine } from './literal-list-engine.ts';
import { trieOf } from './literals.ts';
import { PerlFinder } from './perl-finder.ts';
import { everyLine, type Prefilter, prefilterFor } from './prefilter.ts';

interface Pattern {
  readonly finder: Finder;
  /** The cached next line of the current block that this pattern matches. */
  next: Span;
}

/** The state of the search for one alternative's matches within a line. */
interface SpanSearch {
  find(from: number): Span | undefined;
  /** The alternative's next match in the line, or undefined when it has no more. */
  next: Span | undefined;
}

/**
 * The largest total length, in characters, of literals that are searched for with a V8 RegExp. V8 is the fastest option
 * up to this size and by far the slowest soon after, so longer lists use Aho-Corasick.
 */
const MAX_TRIE_SIZE = 3000;
/** When literals are too long to fit in a RegExp, the prefilter searches for only this many characters of each. */
const PREFILTER_LENGTH = 16;

const NOT_SEARCHED: Span = { start: -1, end: -1 };

/**
 * Matches all of the user's patterns against the input. It first searches a whole block of lines for text that every
 * match must contain (the prefilter), and runs a regex engine only on the candidate lines.
 */
export class Matcher {
  private readonly patterns: Pattern[] = [];
  /**
   * The engines that find the positions of matches within a line. Each branch of a pattern such as `a+|a+b` has its own
   * engine, because V8 would return the first branch that matches rather than the longest. Literals share one engine.
   */
  private readonly spanEngines: Pick<Engine, 'finder'>[] = [];
  private block: Block | undefined;

  constructor(
    private readonly settings: PatternSettings,
    onDanglingRepeat: () => void,
    /** Whether the caller will ask for the positions of matches (`spansIn`), as -o, `--color` and JSON output do. */
    showsMatches = true,
  ) {
    if (settings.translation) {
      const finder = new PerlFinder(settings.translation, { ...settings, utf8: readsUtf8(settings) }, showsMatches);
      this.patterns.push({ finder, next: NOT_SEARCHED });
      this.spanEngines.push(finder);
    } else this.addAlternatives(readAlternatives(settings, onDanglingRepeat));
  }

  /**
   * Returns the first matching line at or after `from`, without its terminator. If no line matches, the span starts at
   * `block.length`. `from` must be the start of a line, and must not decrease between calls for one block.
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

  /**
   * Loads the literals (needles) into the WebAssembly kernel and returns their number. Every match contains one of
   * them. Returns 0 if the patterns have no such set of needles.
   */
  needleCount(kernel: ScanKernel): number {
    return (this.patterns.length === 1 && this.patterns[0]?.finder.needlesIn(kernel)?.needles.length) || 0;
  }

  /** Yields the non-empty matches in a line, as byte offsets. */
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

  private addAlternatives({ literals, expressions }: Alternatives): void {
    const { settings } = this;
    const fitsTrie = literals.reduce((size, { length }) => size + length, 0) <= MAX_TRIE_SIZE;
    const alternatives =
      fitsTrie && literals.length > 0 ? [...expressions, trieOf(literals, settings.ignoreCase)] : expressions;
    for (const node of alternatives) this.spanEngines.push(engineFor(anchor(node, settings.scope), settings));
    for (const bare of inGroups(alternatives)) {
      const node = anchor(bare, settings.scope);
      this.addPattern(prefilterFor(node, settings), engineFor(node, settings));
    }
    if (!fitsTrie) this.addLiteralList(literals);
  }

  /**
   * Adds a list of literals that is too large for a RegExp. If there are only a few, a RegExp can still search for the
   * first 16 characters of each, as a prefilter.
   */
  private addLiteralList(literals: readonly string[]): void {
    const { settings } = this;
    const engine = literalListEngine(literals, settings);
    const startOf = (literal: string): string =>
      [...literal.slice(0, 2 * PREFILTER_LENGTH)].slice(0, PREFILTER_LENGTH).join('');
    const prefilter =
      literals.length * PREFILTER_LENGTH <= MAX_TRIE_SIZE
        ? prefilterFor(trieOf(literals.map(startOf), settings.ignoreCase), settings)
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
