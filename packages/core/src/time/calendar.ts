/** Calendar arithmetic by hand, since file times can lie beyond what `Date` holds. */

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
  /** 1 to 12. */
  readonly month: number;
  readonly day: number;
}

export function modulo(value: number, divisor: number): number {
  return ((value % divisor) + divisor) % divisor;
}

/** Days since 1970-01-01. The calendar repeats every 400 years, so any year can be moved into `Date`'s range. */
export function daysFromDate(year: number, month: number, day: number): number {
  const cycles = Math.floor((year - 2000) / 400);
  return Date.UTC(year - cycles * 400, month - 1, day) / (SECONDS_PER_DAY * 1000) + cycles * DAYS_PER_400_YEARS;
}

export function dateFromDays(days: number): CivilDate {
  const cycles = Math.floor(days / DAYS_PER_400_YEARS);
  // A bare UTC date costs nothing; anything local makes V8 load ICU's time zones.
  const date = new Date((days - cycles * DAYS_PER_400_YEARS) * SECONDS_PER_DAY * 1000);
  return { year: date.getUTCFullYear() + cycles * 400, month: date.getUTCMonth() + 1, day: date.getUTCDate() };
}

/** 0 for Sunday. */
export function weekdayOf(days: number): number {
  return modulo(days + 4, 7);
}

/** Whole seconds since 1970, rounded down. */
export function secondsOf(nanoseconds: bigint): number {
  const rounded = nanoseconds < 0n ? nanoseconds - NANOSECONDS_PER_SECOND + 1n : nanoseconds;
  return Number(rounded / NANOSECONDS_PER_SECOND);
}

/** The nanoseconds past `secondsOf`, as nine digits. */
export function fractionOf(nanoseconds: bigint): string {
  return String(modulo(Number(nanoseconds % NANOSECONDS_PER_SECOND), 1e9)).padStart(9, '0');
}
