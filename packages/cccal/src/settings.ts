import { type ByteString, b, lowerAscii } from '@tools/core/bytes';
import type { Context } from '@tools/core/cli';
import { UsageError } from '@tools/core/io';
import { quoteValue } from '@tools/core/text';
import { type CivilDate, dateFromDays, localTimeZone, MONTH_NAMES, SECONDS_PER_DAY, secondsOf } from '@tools/core/time';
import type { Arguments } from './flags.ts';

export interface Settings {
  /** The first month to print, counted in months since January of year 0. */
  readonly firstMonth: number;
  readonly monthCount: number;
  /** True for `-j`, which numbers the days from 1 January instead of from the start of the month. */
  readonly daysOfYear: boolean;
  /** The day to highlight, in days since 1970, or undefined for no highlighting. */
  readonly highlighted: number | undefined;
}

type YearMonth = Pick<CivilDate, 'year' | 'month'>;

const MAX_YEAR = 9999;
const MAX_MONTHS = 12 * MAX_YEAR;

export function toSettings(args: Arguments, context: Context): Settings {
  const { j: daysOfYear = false, h: isPlain } = args.options;
  const now = secondsOf(context.host.now());
  const today = Math.floor((now + localTimeZone(context.env)(now).offset) / SECONDS_PER_DAY);
  const highlighted = !isPlain && context.wantsColor('auto') ? today : undefined;
  const current = args.options.d === undefined ? dateFromDays(today) : parseYearMonth(args.options.d);
  return { ...parseMonths(args, current), daysOfYear, highlighted };
}

function parseMonths({ options, operands }: Arguments, today: YearMonth): Omit<Settings, 'daysOfYear' | 'highlighted'> {
  if (operands.length > 2) throw new UsageError('too many arguments; give at most a month and a year');
  const yearText = operands.at(-1);
  const monthText = operands.length === 2 ? operands[0] : options.m;
  const isYear = options.span === 'year' || (yearText !== undefined && monthText === undefined);
  if (isYear && options.span === 'three')
    throw new UsageError("-3: cannot be used with a year alone; give a month too, as in 'cccal -3 6 2024'");

  // A month can have the suffix f (following) or p (previous). `from` is the month that the suffix counts from:
  //
  //   cccal -m 3f         the current month, so this shows next March
  //   cccal -m 3f 2024    0, just before January, so this shows March 2024
  //   cccal 3f 2024       undefined, meaning March itself, so this shows March 2025
  const startOfYear = operands.length === 1 ? 0 : undefined;
  const from = operands.length === 0 ? today.month : startOfYear;
  const { month, yearsAhead } = parseRelativeMonth(monthText ?? String(today.month), from);
  const year = (yearText === undefined ? today.year : parseInRange(yearText, 1, MAX_YEAR, 'a year')) + yearsAhead;
  const [before = 0, after = 0] = [options.B, options.A].map(
    (count) =>
      Number(options.span === 'three') + parseInRange(count ?? b`0`, -MAX_MONTHS, MAX_MONTHS, 'a number of months'),
  );
  const start = year * 12 + (isYear ? 0 : month - 1);
  const monthCount = before + (isYear ? 12 : 1) + after;
  // If negative -A or -B values leave no months to print, print just the starting month, as Debian's cal does.
  if (monthCount < 1) return { firstMonth: start, monthCount: 1 };
  if (start < before) throw new UsageError('-B: too many months; the calendar cannot go back before January of year 0');
  return { firstMonth: start - before, monthCount };
}

/** Parses the `YYYY-MM` value of `-d`. A trailing `-DD` is accepted and ignored. */
function parseYearMonth(text: ByteString): YearMonth {
  const [, year, month = ''] = /^(\d+)-(\d+)(?:-\d+)?$/.exec(text) ?? [];
  if (year === undefined) throwBadValue(text, 'a month such as 2024-03');
  return { year: parseInRange(year, 1, MAX_YEAR, 'a year'), month: parseInRange(month, 1, 12, 'a month') };
}

/**
 * Parses a month with an optional suffix. `3f` (following) is the first March after the month `from`, and `3p`
 * (previous) is the last March before it. For example, from June, `3f` gives `{ month: 3, yearsAhead: 1 }`.
 *
 * If `from` is undefined, `f` always adds a year and `p` always subtracts one.
 */
function parseRelativeMonth(text: ByteString, from: number | undefined): { month: number; yearsAhead: number } {
  const [, name = '', direction] = /^(\d+|[a-z]{3,})([fp])?$/.exec(lowerAscii(text)) ?? [];
  const month = parseMonth(name) ?? throwBadValue(text, 'a month: 1 to 12, or a name');
  const isNextYear = direction === 'f' && month <= (from ?? month);
  const isLastYear = direction === 'p' && month >= (from ?? month);
  return { month, yearsAhead: Number(isNextYear) - Number(isLastYear) };
}

function parseMonth(text: ByteString): number | undefined {
  const byName = MONTH_NAMES.findIndex((name) => text !== '' && name.toLowerCase().startsWith(text.toLowerCase())) + 1;
  const month = byName || Number(text);
  return month >= 1 && month <= 12 ? month : undefined;
}

function parseInRange(text: ByteString, min: number, max: number, what: string): number {
  const isValid = /^[-+]?\d+$/.test(text) && Number(text) >= min && Number(text) <= max;
  return isValid ? Number(text) : throwBadValue(text, `${what} from ${min} to ${max}`);
}

function throwBadValue(text: ByteString, expected: string): never {
  throw new UsageError(`${quoteValue(text)} is not ${expected}`);
}
