import { type Engine, resumeAfter, type Span } from './engine.ts';
import type { PerlSearch } from './perl-search.ts';
import type { Task } from './time-limit.ts';

/** What the searches of all lines share. */
export interface LineTools {
  readonly search: PerlSearch;
  /** To be found at one go. */
  readonly maxMatches: number;
  /** Finds, in linear time, the first place where a match could start. */
  relaxed(): Engine | undefined;
}

/** The search for the first few matches in a line, from an index on. */
export class LineSearch implements Task {
  readonly matches: Span[] = [];
  private matchesSeen = 0;

  constructor(
    private readonly tools: LineTools,
    readonly text: string,
    private from: number,
  ) {}

  run(): void {
    const { text, matches, tools } = this;
    while (matches.length < tools.maxMatches) {
      const { position } = this;
      const match = position <= text.length && tools.search(text, position);
      if (!match) return;
      matches.push(match);
    }
  }

  /** V8 tries `a.*b` in full from every `a`, where PCRE remembers that it has failed. */
  makeHeadway(): boolean {
    const { text, matches, matchesSeen, position } = this;
    this.matchesSeen = matches.length;
    if (matches.length > matchesSeen) return true;
    const find = this.tools.relaxed()?.finder(text);
    if (!find) return false;
    this.from = find(position)?.start ?? text.length + 1;
    return this.from > position;
  }

  private get position(): number {
    const last = this.matches.at(-1);
    return last ? Math.max(this.from, resumeAfter(last, this.text)) : this.from;
  }
}
