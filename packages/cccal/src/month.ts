import { daysFromDate } from '@tools/core/time';

/** The first day of the Gregorian calendar in Britain and its colonies. The day before it was 2 September 1752. */
const FIRST_GREGORIAN_DAY = daysFromDate(1752, 9, 14);

export interface Day {
  /** The date as days since 1970-01-01. */
  readonly epochDay: number;
  readonly ofMonth: number;
  readonly ofYear: number;
}

/** Returns the days of a month (1 to 12). September 1752 has only 19, because it skips from the 2nd to the 14th. */
export function daysOf(year: number, month: number): Day[] {
  const [first, next, newYear] = [firstDayOf(year, month), firstDayOf(year, month + 1), firstDayOf(year, 1)];
  return Array.from({ length: next - first }, (_, index) => {
    const epochDay = first + index;
    const start = epochDay < FIRST_GREGORIAN_DAY ? first : daysFromDate(year, month, 1);
    return { epochDay, ofMonth: epochDay - start + 1, ofYear: epochDay - newYear + 1 };
  });
}

/** Returns the first day of a month as days since 1970, using the Julian calendar up to September 1752. */
function firstDayOf(year: number, month: number): number {
  const gregorian = daysFromDate(year, month, 1);
  if (gregorian >= FIRST_GREGORIAN_DAY) return gregorian;
  // Convert from Julian dates. The Julian calendar has a leap day in every century year and the Gregorian only in every
  // fourth, so they drift apart by three days every 400 years.
  const century = Math.floor((month <= 2 ? year - 1 : year) / 100);
  return gregorian + century - Math.floor(century / 4) - 2;
}
