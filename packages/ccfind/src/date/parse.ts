/** From a date's items to a moment. A `wall` time is what a clock in the zone shows, counted in seconds since 1970. */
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

/** Hours east of UTC, for the abbreviations that are taken in any zone. */
const ZONE_HOURS = 'pst-8 pdt-7 mst-7 mdt-6 cst-6 cdt-5 est-5 edt-4 wet+0 west+1 bst+1 cet+1 cest+2 eet+2 eest+3 jst+9';

/** Nanoseconds since 1970. Undefined for what is not understood, and for a day or a time that never was. */
export function parseDate(text: string, now: bigint, zone: TimeZone): bigint | undefined {
  const [, sign, whole, fraction = ''] = /^\s*@([-+]?)(\d{1,18})(?:[.,](\d+))?\s*$/.exec(text) ?? [];
  if (whole) return BigInt(sign + whole + toNineDigits(fraction));
  const items = readItems(text);
  const seconds = items && resolve(items, secondsOf(now), zone);
  if (!items || seconds === undefined || !Number.isSafeInteger(seconds)) return undefined;
  const nanoseconds = isRelative(items) ? fractionOf(now) : toNineDigits(items.time?.fraction ?? '');
  return BigInt(seconds) * NANOSECONDS_PER_SECOND + BigInt(nanoseconds);
}

function resolve(items: DateItems, now: number, zone: TimeZone): number | undefined {
  const { months = 0, days = 0, seconds = 0 } = items.shift ?? {};
  const wallNow = now + zone(now).offset;
  const wall = isRelative(items) ? wallNow : wallOf(items, Math.floor(wallNow / SECONDS_PER_DAY));
  if (wall === undefined) return undefined;
  const offset = isRelative(items) ? wallNow - now : offsetAt(wall, items.zone, now, zone);
  if (offset === undefined) return undefined;
  const shifted = addMonths(wall, months) + days * SECONDS_PER_DAY;
  // As in GNU, only a local date or time keeps its place on the clock across a change to summer time.
  const keepsOffset = isRelative(items) || items.zone !== undefined;
  return (keepsOffset ? shifted - offset : fromWall(shifted, offset, zone)) + seconds;
}

function isRelative({ date, time, weekday }: DateItems): boolean {
  return !(date || time || weekday);
}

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

/** Undefined if the clocks skipped that time, or did not go by that abbreviation then. */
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

/** Of a time that came twice, it takes the one that a first guess at the offset leads to. A skipped one moves forward. */
function fromWall(wall: number, guess: number, zone: TimeZone): number {
  const first = zone(wall - guess).offset;
  const second = zone(wall - first).offset;
  return wall - (zone(wall - second).offset === second ? second : Math.min(first, second));
}

/** A day that the month lacks runs over into the next. */
function addMonths(wall: number, months: number): number {
  const days = Math.floor(wall / SECONDS_PER_DAY);
  const { year, month, day } = dateFromDays(days);
  return wall + (daysFromDate(year + Math.trunc(months / 12), month + (months % 12), day) - days) * SECONDS_PER_DAY;
}

function toNineDigits(fraction: string): string {
  return fraction.slice(0, 9).padEnd(9, '0');
}
