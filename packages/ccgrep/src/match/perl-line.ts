import { type Engine, resumeAfter, type Span } from './engine.ts';
import type { PerlSearch } from './perl-search.ts';
import type { TimedSearch } from './time-limit.ts';

/** The parts of a -P search that are the same for every line. */
export interface LineSearchOptions {
  readonly search: PerlSearch;
  /** The most matches that one `LineSearch` collects. */
  readonly maxMatches: number;
  /**
   * Returns a linear-time engine for a looser form of the pattern, or undefined if there is none. That engine finds the
   * first position at which the real pattern could match.
   */
  relaxed(): Engine | undefined;
}

/** Collects the first `maxMatches` matches of a -P pattern in one line, starting at index `from`. */
export class LineSearch implements TimedSearch {
  readonly matches: Span[] = [];
  private matchesSeen = 0;

  constructor(
    private readonly options: LineSearchOptions,
    readonly text: string,
    private from: number,
  ) {}

  run(): void {
    const { text, matches, options } = this;
    while (matches.length < options.maxMatches) {
      const { position } = this;
      const match = position <= text.length && options.search(text, position);
      if (!match) return;
      matches.push(match);
    }
  }

  /**
   * Called after a timeout. Returns true if the search has found new matches, or if the linear-time engine can move it
   * past positions where no match starts. This helps with patterns such as `a.*b`: V8 rescans the line from every `a`,
   * whereas PCRE remembers that it failed.
   */
  makeProgress(): boolean {
    const { text, matches, matchesSeen, position } = this;
    this.matchesSeen = matches.length;
    if (matches.length > matchesSeen) return true;
    const find = this.options.relaxed()?.finder(text);
    if (!find) return false;
    this.from = find(position)?.start ?? text.length + 1;
    return this.from > position;
  }

  private get position(): number {
    const last = this.matches.at(-1);
    return last ? Math.max(this.from, resumeAfter(last, this.text)) : this.from;
  }
}
