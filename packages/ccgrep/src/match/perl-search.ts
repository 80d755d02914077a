import { compileRegExp, guardStackOverflow } from '@tools/core/pattern';
import type { Expression, Translation } from '../pcre/index.ts';
import { resumeAfter, type Span } from './engine.ts';

/** Finds the first match from an index on, as PCRE would. It may never end. */
export type PerlSearch = (text: string, from: number) => Span | undefined;

type Marks = Readonly<Record<string, readonly [start: number, end: number] | undefined>>;

interface Match extends Span {
  /** Whether it ended in `(*SKIP)(*FAIL)`. */
  readonly isSkipped: boolean;
}

/** Without `findsStarts`, a match is not cut at its `\K`, which is quicker. */
export function perlSearch({ atStart, elsewhere, flags, required }: Translation, findsStarts: boolean): PerlSearch {
  const matchAtStart = atStart && compile(atStart, flags, 'y', findsStarts);
  const matchFrom = compile(elsewhere, flags, 'g', findsStarts);
  const search: PerlSearch = (text, from) => {
    if (required.length > 0 && !required.some((char) => text.includes(char, from))) return undefined;
    let match =
      matchAtStart?.(text, from) ?? matchFrom(text, atStart ? resumeAfter({ start: from, end: from }, text) : from);
    while (match?.isSkipped) match = matchFrom(text, resumeAfter(match, text));
    return match;
  };
  return (text, from) => guardStackOverflow('a line', () => search(text, from));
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
    const kept = groups?.kept ?? match[0];
    const start = hasMarks && !isSkipped ? Math.max(index, lastKeep(expression, match, flags)) : end - kept.length;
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
  for (const { group, iteration, rest } of loops) {
    const [start, end] = marks[group] ?? [0, 0];
    if (end <= last) continue;
    const charactersLeft = [...input.slice(end)].length;
    const step = new RegExp(`${iteration.source}(?=${rest}[^]{${charactersLeft}}$)`, `${flags}dy`);
    for (step.lastIndex = start; step.lastIndex < end; ) {
      last = Math.max(last, lastKeep(iteration, step.exec(input) as RegExpExecArray, flags));
    }
  }
  return last;
}
