import { compileRegExp, guardStackOverflow } from '@tools/core/pattern';
import type { Expression, Loop, Search, Translation } from '../pcre/index.ts';
import { resumeAfter, type Span } from './engine.ts';

/** Finds the first match at or after index `from`, as PCRE would. It has no time limit, and may backtrack for ever. */
export type PerlSearch = (text: string, from: number) => Span | undefined;

type Marks = Readonly<Record<string, readonly [start: number, end: number] | undefined>>;

interface Match extends Span {
  /** Whether the match ended in `(*SKIP)(*FAIL)`, in which case it is discarded and the search resumes after it. */
  readonly isSkipped: boolean;
}

/**
 * The line length, in characters, from which the slower, stack-saving form of the pattern is used. V8's backtracking
 * stack overflows after a few million characters.
 */
const LONG_LINE = 1_000_000;

/**
 * Compiles a translated -P pattern into a search function. If `findsStarts` is false, the search is faster, but the
 * start of a match may not take `\K` into account.
 */
export function perlSearch(
  { search, searchInLongLine, flags, required }: Translation,
  findsStarts: boolean,
): PerlSearch {
  const prepare = ({ atStart, elsewhere }: Search): PerlSearch => {
    const matchAtStart = atStart && compile(atStart, flags, 'y', findsStarts);
    const matchFrom = compile(elsewhere, flags, 'g', findsStarts);
    return (text, from) => {
      const later = atStart ? resumeAfter({ start: from, end: from }, text) : from;
      let match = matchAtStart?.(text, from) ?? matchFrom(text, later);
      while (match?.isSkipped) match = matchFrom(text, resumeAfter(match, text));
      return match;
    };
  };
  const inShortLine = prepare(search);
  let prepared: PerlSearch | undefined;
  const inLongLine = (): PerlSearch => {
    prepared ??= prepare(searchInLongLine);
    return prepared;
  };
  return (text, from) => {
    if (required.length > 0 && !required.some((char) => text.includes(char, from))) return undefined;
    return guardStackOverflow('a line', () => (text.length < LONG_LINE ? inShortLine : inLongLine())(text, from));
  };
}

function compile(
  expression: Expression,
  flags: string,
  mode: 'g' | 'y',
  findsStarts: boolean,
): (text: string, from: number) => Match | undefined {
  const { source, keeps, loops, skips } = expression;
  const hasMarks = findsStarts && keeps.length + loops.length > 0;
  const regExp = compileRegExp(source, flags + mode + (hasMarks ? 'd' : ''));
  return function matchFrom(text, from): Match | undefined {
    regExp.lastIndex = from;
    const match = regExp.exec(text);
    if (!match) return undefined;
    const { index, groups } = match;
    // V8 can report an empty match in the middle of a surrogate pair. Skip such a match.
    if (splitsCharacter(text, index)) return matchFrom(text, index + 1);
    const isSkipped = skips.some((name) => groups?.[name] !== undefined);
    const end = regExp.lastIndex;
    let start = index;
    if (groups?.kept !== undefined) start = end - groups.kept.length;
    else if (hasMarks && !isSkipped) start = Math.max(index, lastKeep(expression, match, flags));
    return { start, end, isSkipped };
  };
}

function splitsCharacter(text: string, index: number): boolean {
  return (text.codePointAt(index - 1) ?? 0) > 0xffff;
}

/** Returns the index in the text at which a match last passed a `\K`, or 0 if it passed none. */
function lastKeep({ keeps, loops }: Expression, { indices, input }: RegExpExecArray, flags: string): number {
  const marks: Marks = indices?.groups ?? {};
  let last = keeps.reduce((max, name) => Math.max(max, marks[name]?.[0] ?? 0), 0);
  for (const loop of loops) {
    const [start, end] = marks[loop.group] ?? [0, 0];
    for (const match of end > last ? iterationsOf(loop, input, { start, end }, flags) : []) {
      last = Math.max(last, lastKeep(loop.iteration, match, flags));
    }
  }
  return last;
}

/**
 * Splits the text that a repeat matched into its iterations, by matching the repeat's body again and again. If several
 * splits are possible, returns the one that backtracking finds first.
 */
function iterationsOf({ iteration, rest }: Loop, text: string, { start, end }: Span, flags: string): RegExpExecArray[] {
  const take = (source: string): RegExpExecArray[] | undefined => {
    const step = Object.assign(new RegExp(source, `${flags}dy`), { lastIndex: start });
    const matches: RegExpExecArray[] = [];
    while (step.lastIndex < end) {
      const match = step.exec(text);
      if (!match) return undefined;
      matches.push(match);
    }
    return step.lastIndex === end ? matches : undefined;
  };
  // First try taking the body's first match at each iteration, which usually ends exactly at `end`. Otherwise retry
  // with a slow look-ahead, which accepts an iteration only if the remaining ones can end there.
  const exactly = (): string => `${iteration.source}(?=${rest}[^]{${[...text.slice(end)].length}}$)`;
  return take(iteration.source) ?? (take(exactly()) as RegExpExecArray[]);
}
