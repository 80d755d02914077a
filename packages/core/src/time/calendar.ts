/** Gregorian calendar arithmetic that works for any year, because file times can be outside the range of `Date`. */

export const SECONDS_PER_DAY = 86_400;
const DAYS_PER_400_YEARS = 146_097;
export const NANOSECONDS_PER_SECOND = 1_000_000_000n;

export const MONTH_NAMES: readonly string[] = [
  'January',
  'February',
  'March',
  'April',
  'May',
  'June',
  'July',
  'August',
  'September',
  'October',
  'November',
  'December',
];
export const DAY_NAMES: readonly string[] = [
  'Sunday',
  'Monday',
  'Tuesday',
  'Wednesday',
  'Thursday',
  'Friday',
  'Saturday',
];

export interface CivilDate {
  readonly year: number;
  /** The month, from 1 (January) to 12. */
  readonly month: number;
  readonly day: number;
}

export function modulo(value: number, divisor: number): number {
  return ((value % divisor) + divisor) % divisor;
}

/**
 * Converts a date to days since 1970-01-01. The calendar repeats every 400 years, so the year is first shifted by whole
 * cycles into the range that `Date` supports.
 */
export function daysFromDate(year: number, month: number, day: number): number {
  const cycles = Math.floor((year - 2000) / 400);
  return Date.UTC(year - cycles * 400, month - 1, day) / (SECONDS_PER_DAY * 1000) + cycles * DAYS_PER_400_YEARS;
}

export function dateFromDays(days: number): CivilDate {
  const cycles = Math.floor(days / DAYS_PER_400_YEARS);
  // Use only the UTC methods of `Date`. The local-time methods make V8 load ICU's time zone data, which is slow.
  const date = new Date((days - cycles * DAYS_PER_400_YEARS) * SECONDS_PER_DAY * 1000);
  return { year: date.getUTCFullYear() + cycles * 400, month: date.getUTCMonth() + 1, day: date.getUTCDate() };
}

/** Returns the day of the week (0 for Sunday to 6 for Saturday) for a number of days since 1970-01-01. */
export function weekdayOf(days: number): number {
  return modulo(days + 4, 7);
}

/** Converts nanoseconds since 1970 to whole seconds, rounding down even for negative times. */
export function secondsOf(nanoseconds: bigint): number {
  const rounded = nanoseconds < 0n ? nanoseconds - NANOSECONDS_PER_SECOND + 1n : nanoseconds;
  return Number(rounded / NANOSECONDS_PER_SECOND);
}

/** Returns the fraction of a second in a time, as nine digits of nanoseconds. */
export function fractionOf(nanoseconds: bigint): string {
  return String(modulo(Number(nanoseconds % NANOSECONDS_PER_SECOND), 1e9)).padStart(9, '0');
}
