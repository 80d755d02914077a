/**
 * Time zones and time formatting. File times are bigints of nanoseconds since 1970.
 *
 * A `TimeZone` returns the UTC offset at a given time, and is built from a zone file, a POSIX `TZ` rule or `Intl`.
 * `timeFormat` compiles a `strftime` format for a zone. The local-time methods of `Date` are not used.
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
