import { daysFromDate } from '@tools/core/time';

/** 14 September 1752, which in Britain and its colonies followed the 2nd. */
const FIRST_GREGORIAN_DAY = daysFromDate(1752, 9, 14);

export interface Day {
  /** Since 1970-01-01. */
  readonly serial: number;
  readonly ofMonth: number;
  readonly ofYear: number;
}

export function daysOf(year: number, month: number): Day[] {
  const [first, next, newYear] = [firstDayOf(year, month), firstDayOf(year, month + 1), firstDayOf(year, 1)];
  return Array.from({ length: next - first }, (_, index) => {
    const serial = first + index;
    const start = serial < FIRST_GREGORIAN_DAY ? first : daysFromDate(year, month, 1);
    return { serial, ofMonth: serial - start + 1, ofYear: serial - newYear + 1 };
  });
}

/** The first day of a month, in the calendar then in force. */
function firstDayOf(year: number, month: number): number {
  const gregorian = daysFromDate(year, month, 1);
  if (gregorian >= FIRST_GREGORIAN_DAY) return gregorian;
  // The Julian calendar keeps the leap day in three more centuries out of four.
  const century = Math.floor((month <= 2 ? year - 1 : year) / 100);
  return gregorian + century - Math.floor(century / 4) - 2;
}
