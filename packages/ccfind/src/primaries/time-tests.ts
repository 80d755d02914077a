import { badValue } from '@tools/core/cli';
import { ToolError } from '@tools/core/io';
import type { TimeField } from '@tools/core/stat';
import { localTimeZone, modulo, NANOSECONDS_PER_SECOND, SECONDS_PER_DAY, secondsOf } from '@tools/core/time';
import type { Plan, Predicate } from '../plan.ts';
import { type NumericArgument, parseNumericArgument } from './numeric-argument.ts';
import type { Compiler, Primaries, Primary, PrimaryCall } from './primary.ts';

type KnownTime = Exclude<TimeField, 'created'>;

const MINUTE = 60;
const UNKNOWN_BIRTH = 'its birth time is unknown';
const LETTERS: Readonly<Record<string, TimeField>> = { a: 'accessed', B: 'created', c: 'changed', m: 'modified' };

function parseAge(call: PrimaryCall): NumericArgument {
  return parseNumericArgument(call, /(-?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)/, 'a number');
}

/**
 * Returns a test for a duration, such as a file's age. The duration is in nanoseconds; `bound` and `unit` are in
 * seconds.
 *
 *   sign  1: duration > bound
 *   sign -1: duration < bound
 *   sign  0: bound - unit <= duration < bound
 */
function durationTest(sign: number, bound: number, unit: number): (span: bigint) => boolean {
  return (span) => {
    const seconds = Number(span) / 1e9;
    return sign === 0 ? seconds >= bound - unit && seconds < bound : Math.sign(seconds - bound) === sign;
  };
}

/**
 * Implements an age test such as `-mtime` or `-mmin`. `unit` is the length of a day or a minute, in seconds.
 *
 * As in GNU find, `-mtime 3` means 3 to 4 days old, but `-mmin 3` means 2 to 3 minutes old.
 */
function age(field: KnownTime, unit: number): Compiler {
  return (call) => {
    const { sign, amount } = parseAge(call);
    // `-mtime -1` allows one day plus one second, so that with `-daystart` it includes a file from exactly midnight.
    const slack = sign < 0 ? 1 : unit;
    const passes = durationTest(sign, Number(amount) * unit + (unit === MINUTE ? 0 : slack), unit);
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
  const passes = durationTest(sign, Number(amount) * SECONDS_PER_DAY, SECONDS_PER_DAY);
  return ({ info: { accessed, changed } }) => accessed >= changed && passes(accessed - changed);
}

/**
 * Implements the `-newer` tests. For example, `-anewer FILE` compares each file's access time (`field`) with FILE's
 * modification time (`reference`). If `reference` is undefined, the argument is a date, as in `-newermt`.
 */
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
    help: "match files whose time X is later than FILE's time Y; X and Y are a (access), B (birth), c (status change) or m (modification)",
  };
  const byDate = {
    listedAs: '-newerXt',
    value: 'DATE',
    help: 'match files whose time X (a, B, c or m) is later than DATE, as in -newermt yesterday',
  };
  const primaries: Record<string, Primary> = {};
  for (const [x, field] of Object.entries(LETTERS)) {
    for (const y of 'aBcmt')
      primaries[`-newer${x}${y}`] = { ...(y === 't' ? byDate : byFile), compile: newer(field, LETTERS[y]) };
  }
  return primaries;
}

export const TIME_TESTS: Primaries = {
  '-mtime': {
    value: 'N',
    help: 'match files modified N days ago, rounded down',
    compile: age('modified', SECONDS_PER_DAY),
  },
  '-atime': {
    value: 'N',
    help: 'match files accessed N days ago, rounded down',
    compile: age('accessed', SECONDS_PER_DAY),
  },
  '-ctime': {
    value: 'N',
    help: 'match files whose status changed N days ago, rounded down',
    compile: age('changed', SECONDS_PER_DAY),
  },
  '-mmin': { value: 'N', help: 'match files modified N minutes ago', compile: age('modified', MINUTE) },
  '-amin': { value: 'N', help: 'match files accessed N minutes ago', compile: age('accessed', MINUTE) },
  '-cmin': { value: 'N', help: 'match files whose status changed N minutes ago', compile: age('changed', MINUTE) },
  '-used': {
    value: 'N',
    help: 'match files last accessed N days after their status changed; part of a day counts as a whole day',
    compile: used,
  },
  '-newer': {
    value: 'FILE',
    help: 'match files modified more recently than FILE',
    compile: newer('modified', 'modified'),
  },
  '-anewer': {
    value: 'FILE',
    help: 'match files accessed after FILE was modified',
    compile: newer('accessed', 'modified'),
  },
  '-cnewer': {
    value: 'FILE',
    help: 'match files whose status changed after FILE was modified',
    compile: newer('changed', 'modified'),
  },
  ...everyNewerXY(),
};

export const DATE_FORMS: ReadonlyArray<readonly [examples: string, meaning: string]> = [
  ['2021-01-05, 20210105, 2021/01/05, 1/5/21, 1/5', 'a date, at midnight unless a time is given; 1/5 is January 5'],
  [
    'Jan 5 2021, 5-Jan-2021, 5 January, last friday',
    'a date with a month or weekday name; the year defaults to the current year',
  ],
  ['14:30, 14:30:59.5, 2pm', 'a time of day, today unless a date is given; 2021-01-05T14:30 also works'],
  ['Z, UTC, +05:30, -0800, CET', 'a time zone, after a date or time; the default is the local zone'],
  [
    'now, yesterday, 2 hours ago, -100 days, last week',
    "a time relative to now, or to a date given with it: 'Jan 5 2021 2 days ago' is Jan 3 2021",
  ],
  ['@1609857000', 'seconds since 1970'],
];
