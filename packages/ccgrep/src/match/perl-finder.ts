import { catching, ToolError } from '@tools/core/io';
import { decodeLossless } from '@tools/core/pattern';
import type { ScanKernel } from '@tools/core/scan';
import type { Translation } from '../pcre/index.ts';
import type { PatternSettings } from '../settings/patterns.ts';
import { maxSafeLength } from './analysis.ts';
import type { Block } from './block.ts';
import type { Engine, Span } from './engine.ts';
import { type Finder, LineFinder } from './line-finder.ts';
import { linearEngine } from './linear-engine.ts';
import { LineSearch, type LineTools } from './perl-line.ts';
import { perlSearch } from './perl-search.ts';
import { prefilterFor } from './prefilter.ts';
import type { Needles } from './spellings.ts';
import { runInTime, type Watchdog, watchdog } from './time-limit.ts';

/** A line that has passed the prefilter. */
interface Candidate extends Span {
  readonly search: LineSearch;
}

/** A line of at most this length, with at most so many ways to match at one place, needs no time limit. */
const [MAX_UNLIMITED_LENGTH, MAX_UNLIMITED_WAYS] = [2048, 1_000_000];
const MAX_BATCH = 1024;
/** Found at one go, so that memory stays flat on a long line. */
const MAX_MATCHES = 1024;

/** Finds the lines that a Perl-compatible pattern matches, and the matches in them. */
export class PerlFinder implements Finder, Pick<Engine, 'finder'> {
  private readonly candidates: LineFinder;
  private readonly isPrefilterExact: boolean;
  private readonly tools: LineTools;
  private readonly safeLength: number;
  private readonly watchdog: Watchdog = watchdog();

  private block: Block | undefined;
  /** Lines of the block that have been searched already, the next one last. */
  private ahead: Candidate[] = [];
  private latest: Candidate | undefined;

  constructor(
    translation: Translation,
    private readonly settings: PatternSettings,
    private readonly showsMatches: boolean,
  ) {
    const options = { ...settings, ignoreCase: false };
    const prefilter = prefilterFor(translation.outline, options);
    this.candidates = new LineFinder(prefilter, undefined, settings.utf8, true);
    this.isPrefilterExact = prefilter.isExact;
    this.safeLength = Math.min(maxSafeLength(translation.outline, MAX_UNLIMITED_WAYS), MAX_UNLIMITED_LENGTH);
    const { relaxed } = translation;
    this.tools = {
      search: perlSearch(translation, showsMatches),
      maxMatches: showsMatches ? MAX_MATCHES : 1,
      relaxed: () => relaxed && catching(ToolError, () => linearEngine(relaxed, options)),
    };
  }

  next(block: Block, from: number): Span {
    if (this.isPrefilterExact && !this.showsMatches) return this.candidates.next(block, from);
    if (block !== this.block) [this.block, this.ahead] = [block, []];
    for (let position = from; ; position = this.latest.end + 1) {
      this.latest = this.ahead.pop() ?? this.searchFrom(block, position);
      if (!this.latest) return { start: block.length, end: block.length };
      if (this.latest.search.matches.length > 0) return this.latest;
    }
  }

  count(block: Block): number | undefined {
    return this.candidates.count(block);
  }

  needlesIn(kernel: ScanKernel | undefined): Needles | undefined {
    return this.candidates.needlesIn(kernel);
  }

  /** Each search must go on from the match before. */
  finder(text: string): (from: number) => Span | undefined {
    let search = text === this.latest?.search.text ? this.latest.search : undefined;
    let index = 0;
    return (from) => {
      if (!search || index === MAX_MATCHES) {
        [search, index] = [new LineSearch(this.tools, text, from), 0];
        if (text.length <= this.safeLength) search.run();
        else runInTime([search], this.watchdog);
      }
      return search.matches[index++];
    };
  }

  /** Searches the next candidate. If that needs the time limit, those after it are searched under it too. */
  private searchFrom(block: Block, from: number): Candidate | undefined {
    const first = this.candidateFrom(block, from);
    if (!first || first.search.text.length <= this.safeLength) {
      first?.search.run();
      return first;
    }
    const batch: Candidate[] = [];
    for (let line: Candidate | undefined = first; line; line = this.candidateFrom(block, line.end + 1)) {
      if (batch.push(line) === MAX_BATCH) break;
    }
    const searches = batch.map(({ search }) => search);
    this.ahead = batch.slice(0, runInTime(searches, this.watchdog)).reverse();
    return this.ahead.pop();
  }

  private candidateFrom(block: Block, from: number): Candidate | undefined {
    if (from >= block.length) return undefined;
    const { start, end } = this.candidates.next(block, from);
    if (start === block.length) return undefined;
    const text = decodeLossless(block.slice(start, end), this.settings.utf8);
    return { start, end, search: new LineSearch(this.tools, text, 0) };
  }
}
