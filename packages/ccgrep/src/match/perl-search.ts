import { compileRegExp, guardStackOverflow } from '@tools/core/pattern';
import type { Expression, Loop, Search, Translation } from '../pcre/index.ts';
import { resumeAfter, type Span } from './engine.ts';

/** Finds the first match from an index on, as PCRE would. It may never end. */
export type PerlSearch = (text: string, from: number) => Span | undefined;

type Marks = Readonly<Record<string, readonly [start: number, end: number] | undefined>>;

interface Match extends Span {
  /** Whether it ended in `(*SKIP)(*FAIL)`. */
  readonly isSkipped: boolean;
}

/** V8's stack has room for a few million characters. */
const LONG_LINE = 1_000_000;

/** Without `findsStarts`, a match is not cut at its `\K`, which is quicker. */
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
    // V8 can find an empty match between the halves of a character.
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

/** Where a match last passed a `\K`, or 0. */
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

/** Of the ways to cut a span into iterations, the first in the order of backtracking. */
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
  // As a rule each took its first way. Otherwise each must leave a rest that ends just there, which is slow to test.
  const exactly = (): string => `${iteration.source}(?=${rest}[^]{${[...text.slice(end)].length}}$)`;
  return take(iteration.source) ?? (take(exactly()) as RegExpExecArray[]);
}
