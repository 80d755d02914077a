/**
 * Times are nanoseconds since 1970. A `TimeZone` gives the offset in force at one, from a zone file, a POSIX rule or
 * `Intl`, and `timeFormat` compiles a `strftime` format for it. `Date` serves only for calendar arithmetic in UTC.
 * @internal
 */
export * from './calendar.ts';
export * from './strftime.ts';
export * from './time-zone.ts';
export type { TimeZone } from './zone-rule.ts';
