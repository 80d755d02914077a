/**
 * Times are nanoseconds since 1970. A `TimeZone` gives the offset in force at one, from a zone file, a POSIX rule or
 * `Intl`, and `timeFormat` compiles a `strftime` format for it. `Date` serves only for calendar arithmetic in UTC.
 */
export {
  type CivilDate,
  DAY_NAMES,
  dateFromDays,
  daysFromDate,
  fractionOf,
  MONTH_NAMES,
  modulo,
  NANOSECONDS_PER_SECOND,
  SECONDS_PER_DAY,
  secondsOf,
  weekdayOf,
} from './calendar.ts';
export { type TimeFormat, timeFormat } from './strftime.ts';
export { localTimeZone } from './time-zone.ts';
export type { TimeZone } from './zone-rule.ts';
