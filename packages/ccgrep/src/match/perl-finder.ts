import { catching, ToolError } from '@tools/core/io';
import { decodeLossless } from '@tools/core/pattern';
import type { ScanKernel } from '@tools/core/scan';
import type { Translation } from '../pcre/index.ts';
import type { PatternSettings } from '../settings/patterns.ts';
import { maxSafeLength } from './backtracking.ts';
import type { Block } from './block.ts';
import type { Needles } from './byte-sequences.ts';
import type { Engine, Span } from './engine.ts';
import { type Finder, LineFinder } from './line-finder.ts';
import { linearEngine } from './linear-engine.ts';
import { LineSearch, type LineSearchOptions } from './perl-line.ts';
import { perlSearch } from './perl-search.ts';
import { prefilterFor } from './prefilter.ts';
import { runInTime, type Watchdog, watchdog } from './time-limit.ts';

/** A candidate line: one that passed the prefilter, but that the full pattern may still reject. */
interface Candidate extends Span {
  readonly search: LineSearch;
}

/**
 * Searches that are sure to be quick run without a timeout. The line must have at most 2048 characters, and
 * backtracking must have at most a million ways to try at each position.
 */
const [MAX_UNLIMITED_LENGTH, MAX_UNLIMITED_WAYS] = [2048, 1_000_000];
/** Setting a timeout starts a thread, which is slow, so up to this many lines are searched under one timeout. */
const MAX_BATCH = 1024;
/** The most matches to collect from a line at a time, so that a long line does not use unbounded memory. */
const MAX_MATCHES = 1024;

/** Finds the lines that match a -P pattern, and the matches within those lines. */
export class PerlFinder implements Finder, Pick<Engine, 'finder'> {
  private readonly candidates: LineFinder;
  private readonly isPrefilterExact: boolean;
  private readonly lineOptions: LineSearchOptions;
  private readonly safeLength: number;
  private readonly watchdog: Watchdog = watchdog();

  private block: Block | undefined;
  /**
   * Candidate lines of the current block that were searched in advance, in reverse order so that `pop` gives the next.
   */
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
    this.lineOptions = {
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

  /**
   * Returns a function that gives the matches in `text` one by one. Each call must resume after the previous match,
   * because matches are found in advance and served from a list.
   */
  finder(text: string): (from: number) => Span | undefined {
    let search = text === this.latest?.search.text ? this.latest.search : undefined;
    let index = 0;
    return (from) => {
      if (!search || index === MAX_MATCHES) {
        [search, index] = [new LineSearch(this.lineOptions, text, from), 0];
        if (text.length <= this.safeLength) search.run();
        else runInTime([search], this.watchdog);
      }
      return search.matches[index++];
    };
  }

  /**
   * Searches the next candidate line and returns it, or undefined if the block has no more. Setting a timeout is
   * expensive, so if this line needs one, the following candidates are searched under the same timeout.
   */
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
    return { start, end, search: new LineSearch(this.lineOptions, text, 0) };
  }
}
