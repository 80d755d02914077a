import { toMatchable } from '@tools/core/pattern';
import type { Kernel } from '@tools/core/scan';
import type { Translation } from '../pcre/index.ts';
import type { PatternSettings } from '../settings/patterns.ts';
import { maxSafeLength } from './analysis.ts';
import type { Block } from './block.ts';
import { type Engine, resumeAfter, type Span } from './engine.ts';
import { type Finder, LineFinder } from './line-finder.ts';
import { type PerlSearch, perlSearch } from './perl-search.ts';
import { prefilterFor } from './prefilter.ts';
import type { Needles } from './spellings.ts';
import { type TimeLimit, timeLimit } from './time-limit.ts';

/** A line that has passed the prefilter. */
interface Candidate extends Span {
  readonly text: string;
  /** Its first few, once it has been searched. */
  matches: readonly Span[];
}

const NONE: readonly Span[] = [];
/** With no more ways than this to match at one place, a line needs no time limit. */
const MAX_WAYS = 1_000_000;
const MAX_BATCH = 1024;
/** Found at one go, so that memory stays flat on a long line. */
const MAX_MATCHES = 1024;

/** Finds the lines that a Perl-compatible pattern matches, and the matches in them. */
export class PerlFinder implements Finder, Pick<Engine, 'finder'> {
  private readonly candidates: LineFinder;
  private readonly isPrefilterExact: boolean;
  private readonly search: PerlSearch;
  private readonly safeLength: number;
  private readonly limited: TimeLimit = timeLimit();

  private block: Block | undefined;
  /** Lines of the block that have been searched already, the next one last. */
  private ahead: Candidate[] = [];
  private latest: Candidate | undefined;

  constructor(
    translation: Translation,
    private readonly settings: PatternSettings,
    private readonly showsMatches: boolean,
  ) {
    const prefilter = prefilterFor(translation.outline, { ...settings, ignoreCase: false });
    this.candidates = new LineFinder(prefilter, undefined, settings.utf8, true);
    this.isPrefilterExact = prefilter.isExact;
    this.search = perlSearch(translation, showsMatches);
    this.safeLength = maxSafeLength(translation.outline, MAX_WAYS);
  }

  next(block: Block, from: number): Span {
    if (this.isPrefilterExact && !this.showsMatches) return this.candidates.next(block, from);
    if (block !== this.block) [this.block, this.ahead] = [block, []];
    for (let position = from; ; position = this.latest.end + 1) {
      this.latest = this.ahead.pop() ?? this.searchFrom(block, position);
      if (!this.latest) return { start: block.length, end: block.length };
      if (this.latest.matches.length > 0) return this.latest;
    }
  }

  count(block: Block): number | undefined {
    return this.candidates.count(block);
  }

  needlesIn(kernel: Kernel | undefined): Needles | undefined {
    return this.candidates.needlesIn(kernel);
  }

  /** Each search must go on from the match before. */
  finder(text: string): (from: number) => Span | undefined {
    let matches = text === this.latest?.text ? this.latest.matches : undefined;
    let index = 0;
    return (from) => {
      if (!matches || index === MAX_MATCHES) {
        const search = (): readonly Span[] => this.matchesIn(text, from);
        matches = text.length <= this.safeLength ? search() : this.limited([text], search, text.length)[0];
        index = 0;
      }
      return matches?.[index++];
    };
  }

  /** Searches the next candidate. If that needs the time limit, those after it are searched under it too. */
  private searchFrom(block: Block, from: number): Candidate | undefined {
    const first = this.candidateFrom(block, from);
    if (!first || first.text.length <= this.safeLength) return first && this.searched(first);
    const batch: Candidate[] = [];
    for (let line: Candidate | undefined = first; line; line = this.candidateFrom(block, line.end + 1)) {
      if (batch.push(line) === MAX_BATCH) break;
    }
    this.ahead = this.limited(batch, (line) => this.searched(line), first.text.length).reverse();
    return this.ahead.pop();
  }

  private candidateFrom(block: Block, from: number): Candidate | undefined {
    if (from >= block.length) return undefined;
    const { start, end } = this.candidates.next(block, from);
    if (start === block.length) return undefined;
    return { start, end, text: toMatchable(block.slice(start, end), this.settings.utf8), matches: NONE };
  }

  private searched(line: Candidate): Candidate {
    line.matches = this.matchesIn(line.text, 0);
    return line;
  }

  private matchesIn(text: string, from: number): readonly Span[] {
    let match = this.search(text, from);
    if (!match) return NONE;
    const matches = [match];
    while (this.showsMatches && matches.length < MAX_MATCHES) {
      const next = resumeAfter(match, text);
      match = next < text.length ? this.search(text, next) : undefined;
      if (!match) break;
      matches.push(match);
    }
    return matches;
  }
}
