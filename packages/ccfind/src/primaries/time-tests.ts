import { badValue } from '@tools/core/cli';
import { ToolError } from '@tools/core/io';
import type { TimeField } from '@tools/core/stat';
import { localTimeZone, modulo, NANOSECONDS_PER_SECOND, SECONDS_PER_DAY, secondsOf } from '@tools/core/time';
import type { Plan, Predicate } from '../plan.ts';
import { type Bound, parseBound } from './bound.ts';
import type { Compiler, Primaries, Primary, PrimaryCall } from './primary.ts';

type KnownTime = Exclude<TimeField, 'created'>;

const MINUTE = 60;
const UNKNOWN_BIRTH = 'its birth time is unknown';
const LETTERS: Readonly<Record<string, TimeField>> = { a: 'accessed', B: 'created', c: 'changed', m: 'modified' };

function parseAge(call: PrimaryCall): Bound {
  return parseBound(call, /(-?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)/, 'a number');
}

/** Makes the test of a span of nanoseconds against a bound in seconds. Without a sign, the unit before the bound passes. */
function spanTest(sign: number, bound: number, unit: number): (span: bigint) => boolean {
  return (span) => {
    const seconds = Number(span) / 1e9;
    return sign === 0 ? seconds >= bound - unit && seconds < bound : Math.sign(seconds - bound) === sign;
  };
}

/** As in GNU, N days means from N up to N + 1 days ago, but N minutes means from N - 1 up to N minutes ago. */
function age(field: KnownTime, unit: number): Compiler {
  return (call) => {
    const { sign, amount } = parseAge(call);
    // The one second lets -daystart -mtime -1 take in midnight itself.
    const slack = sign < 0 ? 1 : unit;
    const passes = spanTest(sign, Number(amount) * unit + (unit === MINUTE ? 0 : slack), unit);
    const origin = call.plan.countsCalendarDays ? endOfToday(call.plan) : call.plan.snapshot.start;
    return ({ info }) => passes(origin - info[field]);
  };
}

function endOfToday({ context, snapshot }: Plan): bigint {
  const now = secondsOf(snapshot.start);
  const clock = modulo(now + localTimeZone(context.env)(now).offset, SECONDS_PER_DAY);
  return BigInt(now - clock + SECONDS_PER_DAY) * NANOSECONDS_PER_SECOND;
}

function used(call: PrimaryCall): Predicate {
  const { sign, amount } = parseAge(call);
  const passes = spanTest(sign, Number(amount) * SECONDS_PER_DAY, SECONDS_PER_DAY);
  return ({ info: { accessed, changed } }) => accessed >= changed && passes(accessed - changed);
}

/** Without a `reference`, the value is a date. */
function newer(field: TimeField, reference: TimeField | undefined): Compiler {
  return (call) => {
    const limit = reference ? timeOfFile(call, reference) : timeOfDate(call);
    const { context } = call.plan;
    return ({ path, info }) => {
      const time = info[field];
      if (time === null) context.warn(`${context.quote(path)}: ${UNKNOWN_BIRTH}`);
      return time !== null && time > limit;
    };
  };
}

function timeOfFile({ value, plan }: PrimaryCall, field: TimeField): bigint {
  const time = plan.reference(value)[field];
  if (time === null) throw new ToolError(`${plan.context.quote(value)}: ${UNKNOWN_BIRTH}`);
  return time;
}

function timeOfDate({ name, value, plan }: PrimaryCall): bigint {
  const { parseDate } = require('#date') as typeof import('#date');
  const time = parseDate(value, plan.snapshot.start, localTimeZone(plan.context.env));
  if (time === undefined) throw badValue(name, value, "a date such as '2021-01-05 14:30', 'Jan 5' or '2 days ago'");
  return time;
}

function everyNewerXY(): Primaries {
  const byFile = {
    listedAs: '-newerXY',
    value: 'FILE',
    help: "its time X is after FILE's time Y; each is a (access), B (birth), c (status change) or m (modification)",
  };
  const byDate = { listedAs: '-newerXt', value: 'DATE', help: 'its time X is after DATE, as in -newermt yesterday' };
  const primaries: Record<string, Primary> = {};
  for (const [x, field] of Object.entries(LETTERS)) {
    for (const y of 'aBcmt')
      primaries[`-newer${x}${y}`] = { ...(y === 't' ? byDate : byFile), compile: newer(field, LETTERS[y]) };
  }
  return primaries;
}

export const TIME_TESTS: Primaries = {
  '-mtime': { value: 'N', help: 'it was modified N whole days ago', compile: age('modified', SECONDS_PER_DAY) },
  '-atime': { value: 'N', help: 'it was accessed N whole days ago', compile: age('accessed', SECONDS_PER_DAY) },
  '-ctime': { value: 'N', help: 'its status changed N whole days ago', compile: age('changed', SECONDS_PER_DAY) },
  '-mmin': { value: 'N', help: 'it was modified N minutes ago', compile: age('modified', MINUTE) },
  '-amin': { value: 'N', help: 'it was accessed N minutes ago', compile: age('accessed', MINUTE) },
  '-cmin': { value: 'N', help: 'its status changed N minutes ago', compile: age('changed', MINUTE) },
  '-used': { value: 'N', help: 'it was accessed N days, rounded up, after its status changed', compile: used },
  '-newer': { value: 'FILE', help: 'it was modified after FILE was modified', compile: newer('modified', 'modified') },
  '-anewer': { value: 'FILE', help: 'it was accessed after FILE was modified', compile: newer('accessed', 'modified') },
  '-cnewer': {
    value: 'FILE',
    help: 'its status changed after FILE was modified',
    compile: newer('changed', 'modified'),
  },
  ...everyNewerXY(),
};

export const DATE_FORMS: ReadonlyArray<readonly [examples: string, meaning: string]> = [
  [
    '2021-01-05, 20210105, 2021/01/05, 1/5/21, 1/5',
    'a day, from its start; with slashes the month comes before the day',
  ],
  ['Jan 5 2021, 5-Jan-2021, 5 January, last friday', 'a day by name; without a year, in this one'],
  ['14:30, 14:30:59.5, 2pm', 'a time, on that day or today; a T may join it to 2021-01-05'],
  ['Z, UTC, +05:30, -0800, CET', 'the zone of that time, if it is not the local one'],
  ['now, yesterday, 2 hours ago, -100 days, last week', 'a distance from all that, or from now'],
  ['@1609857000', 'seconds since 1970'],
];
