/**
 * Converts the DATE of `-newermt` and similar tests to a timestamp.
 *
 * In this file a "wall" time is the local date and time shown on a clock, stored as seconds since 1970 as if it were
 * UTC. So a wall time is a Unix time plus the zone's offset. For example, `2021-03-13 12:00 tomorrow` in New York:
 *
 * 1. `readItems` finds a date, a time and a shift of one day.
 * 2. The date and time give the wall time 2021-03-13 12:00, when the offset is -5 hours.
 * 3. The shift moves the wall time to 2021-03-14 12:00.
 * 4. Summer time has begun by then and the offset is -4 hours, so the result is 2021-03-14 16:00 UTC.
 */
import {
  dateFromDays,
  daysFromDate,
  fractionOf,
  modulo,
  NANOSECONDS_PER_SECOND,
  SECONDS_PER_DAY,
  secondsOf,
  type TimeZone,
  weekdayOf,
} from '@tools/core/time';
import { type DateItems, readItems } from './items.ts';

/** The time zone abbreviations that are accepted whatever the local zone is, each with its hours east of UTC. */
const ZONE_HOURS = 'pst-8 pdt-7 mst-7 mdt-6 cst-6 cdt-5 est-5 edt-4 wet+0 west+1 bst+1 cet+1 cest+2 eet+2 eest+3 jst+9';

/**
 * Parses a date such as `Jan 5 2021` or `2 days ago` and returns nanoseconds since 1970. Returns undefined if the
 * syntax is not supported or the date does not exist, such as `2021-02-31`.
 */
export function parseDate(text: string, now: bigint, zone: TimeZone): bigint | undefined {
  const [, sign, whole, fraction = ''] = /^\s*@([-+]?)(\d{1,18})(?:[.,](\d+))?\s*$/.exec(text) ?? [];
  if (whole) return BigInt(sign + whole + toNineDigits(fraction));
  const items = readItems(text);
  const seconds = items && resolve(items, secondsOf(now), zone);
  if (!items || seconds === undefined || !Number.isSafeInteger(seconds)) return undefined;
  const nanoseconds = isRelative(items) ? fractionOf(now) : toNineDigits(items.time?.fraction ?? '');
  return BigInt(seconds) * NANOSECONDS_PER_SECOND + BigInt(nanoseconds);
}

/** Converts parsed date items to a Unix time in seconds. Returns undefined if the date or time does not exist. */
function resolve(items: DateItems, now: number, zone: TimeZone): number | undefined {
  const { months = 0, days = 0, seconds = 0 } = items.shift ?? {};
  const wallNow = now + zone(now).offset;
  const wall = isRelative(items) ? wallNow : wallOf(items, Math.floor(wallNow / SECONDS_PER_DAY));
  if (wall === undefined) return undefined;
  const offset = isRelative(items) ? wallNow - now : offsetAt(wall, items.zone, now, zone);
  if (offset === undefined) return undefined;
  const shifted = addMonths(wall, months) + days * SECONDS_PER_DAY;
  // Adding days can cross a daylight saving change. As in GNU find, `12:00 tomorrow` still means 12:00 on the local
  // clock. But `tomorrow` alone and `12:00 EST tomorrow` keep their UTC offset, so they add exactly 24 hours.
  const keepsOffset = isRelative(items) || items.zone !== undefined;
  return (keepsOffset ? shifted - offset : fromWall(shifted, offset, zone)) + seconds;
}

function isRelative({ date, time, weekday }: DateItems): boolean {
  return !(date || time || weekday);
}

/**
 * Combines the date, weekday and time of day into a local time, in seconds since 1970 as if it were UTC. `today` (in
 * days since 1970) supplies a missing date or year. Returns undefined for an impossible date such as 31 February.
 */
function wallOf({ date, weekday, time }: DateItems, today: number): number | undefined {
  let days = today;
  if (date) {
    days = daysFromDate(date.year ?? dateFromDays(today).year, date.month, date.day);
    if (dateFromDays(days).month !== date.month) return undefined;
  } else if (weekday) {
    const ahead = modulo(weekday.day - weekdayOf(today), 7);
    days += ahead + 7 * (weekday.ordinal > 0 && ahead > 0 ? 0 : weekday.ordinal);
  }
  return days * SECONDS_PER_DAY + (time?.seconds ?? 0);
}

/**
 * Returns the UTC offset, in seconds, of the zone `named` (by default the local zone) at the clock time `wall`.
 *
 * Returns undefined for:
 *   - an unknown zone abbreviation
 *   - a local time that was skipped when the clocks went forward
 *   - a local abbreviation in the wrong season, such as EST in July in New York
 */
function offsetAt(wall: number, named: DateItems['zone'], now: number, zone: TimeZone): number | undefined {
  if (typeof named === 'number') return named;
  if (named === undefined) {
    const moment = fromWall(wall, 0, zone);
    return moment + zone(moment).offset === wall ? wall - moment : undefined;
  }
  const nameAt = (moment: number): string => zone(moment).abbreviation.toLowerCase();
  const offsets = [-1, 1].map((days) => zone(wall + days * SECONDS_PER_DAY).offset);
  const local = offsets.find((offset) => nameAt(wall - offset) === named && zone(wall - offset).offset === offset);
  const isLocal =
    local !== undefined || [0, 90, 180, 270].some((days) => nameAt(now + days * SECONDS_PER_DAY) === named);
  const hours = new RegExp(`\\b${named}([-+]\\d)`).exec(ZONE_HOURS)?.[1];
  return isLocal || hours === undefined ? local : Number(hours) * 3600;
}

/**
 * Converts the local clock time `wall` to a Unix time. `guess` is an estimate of the UTC offset.
 *
 * When the clocks go back, 01:30 occurs twice, and `guess` decides which one is returned. When they go forward, 02:30
 * does not exist and is treated as 03:30.
 */
function fromWall(wall: number, guess: number, zone: TimeZone): number {
  const first = zone(wall - guess).offset;
  const second = zone(wall - first).offset;
  return wall - (zone(wall - second).offset === second ? second : Math.min(first, second));
}

/** Adds months to a wall-clock time. Extra days overflow: a month before 31 March is "31 February", or 3 March. */
function addMonths(wall: number, months: number): number {
  const days = Math.floor(wall / SECONDS_PER_DAY);
  const { year, month, day } = dateFromDays(days);
  return wall + (daysFromDate(year + Math.trunc(months / 12), month + (months % 12), day) - days) * SECONDS_PER_DAY;
}

function toNineDigits(fraction: string): string {
  return fraction.slice(0, 9).padEnd(9, '0');
}
