/**
 * An implementation of `strftime` with the extensions of GNU date. Day and month names are always English.
 *
 * A directive is `%`, optional flags, an optional width and a letter. The format is compiled once into a function for
 * each directive. Most letters are looked up in one of three tables: `NUMBERS`, `WORDS` and `SHORTHANDS`. For example,
 * with the Asia/Tokyo zone and the time 0:
 *
 *   %-d %^b %Y %H:%M %:z    gives    1 JAN 1970 09:00 +09:00
 *
 * Here `-` removes the padding from the day, and `^` converts the month to upper case.
 */

import type { ByteString } from '../bytes/byte-string.ts';
import { memoize } from '../cache/memoize.ts';
import { parseFieldWidth } from '../text/printf.ts';
import {
  type CivilDate,
  DAY_NAMES,
  dateFromDays,
  daysFromDate,
  fractionOf,
  MONTH_NAMES,
  modulo,
  SECONDS_PER_DAY,
  secondsOf,
  weekdayOf,
} from './calendar.ts';
import type { TimeZone, ZoneTime } from './zone-rule.ts';

/** Formats a time given in nanoseconds since 1970. */
export type TimeFormat = (time: bigint) => ByteString;

/** A time broken down into the local date and time of day, like C's `struct tm`. */
interface Moment extends CivilDate {
  /** Nanoseconds since 1970, in UTC. */
  readonly time: bigint;
  readonly seconds: number;
  /** The local date, as days since 1970-01-01. */
  readonly days: number;
  /** The local time of day, in seconds since midnight. */
  readonly secondOfDay: number;
  readonly zone: ZoneTime;
}

type Formatter = (moment: Moment) => string;

interface Modifiers {
  /** The directive's last padding flag: `-` for no padding, `_` for spaces, `0` or `+` for zeros. */
  readonly padding: string | undefined;
  readonly width: number | undefined;
}

const MAX_CACHED_SECONDS = 256;
const DIRECTIVE = /%([-_0^#+]*)(\d*)([EO]?)(:{1,3}(?=z))?(.?)|[^%]+/gs;
/**
 * Matches a directive that does not allow its `E` or `O` modifier, such as `%Ed`. Such a directive is printed as typed.
 * Where allowed, `E` and `O` select the locale's own eras and digits, but English has none.
 */
const BAD_MODIFIER = /E[^cnpqrstuxyzCPRTXYZ]|O[acxADFX]/;

const hour = ({ secondOfDay }: Moment): number => Math.floor(secondOfDay / 3600);
const hour12 = (moment: Moment): number => hour(moment) % 12 || 12;
const dayOfYear = ({ days, year }: Moment): number => days - daysFromDate(year, 1, 1);
const isoWeekday = ({ days }: Moment): number => weekdayOf(days) || 7;
/** Returns the Thursday of a time's week, in days since 1970. An ISO week belongs to the year of its Thursday. */
const isoThursday = (moment: Moment): number => moment.days - isoWeekday(moment) + 4;
const isoYear = (moment: Moment): number => dateFromDays(isoThursday(moment)).year;

type NumberField = readonly [defaultWidth: number, filler: '0' | ' ', read: (moment: Moment) => number];

const NUMBERS: Readonly<Record<string, NumberField>> = {
  C: [2, '0', ({ year }) => Math.trunc(year / 100)],
  d: [2, '0', ({ day }) => day],
  e: [2, ' ', ({ day }) => day],
  g: [2, '0', (moment) => modulo(isoYear(moment), 100)],
  G: [4, '0', isoYear],
  H: [2, '0', hour],
  I: [2, '0', hour12],
  j: [3, '0', (moment) => dayOfYear(moment) + 1],
  k: [2, ' ', hour],
  l: [2, ' ', hour12],
  m: [2, '0', ({ month }) => month],
  M: [2, '0', ({ secondOfDay }) => Math.floor(secondOfDay / 60) % 60],
  q: [1, '0', ({ month }) => Math.ceil(month / 3)],
  s: [1, '0', ({ seconds }) => seconds],
  S: [2, '0', ({ secondOfDay }) => secondOfDay % 60],
  u: [1, '0', isoWeekday],
  U: [2, '0', (moment) => Math.floor((dayOfYear(moment) + 7 - weekdayOf(moment.days)) / 7)],
  V: [2, '0', (moment) => Math.floor((isoThursday(moment) - daysFromDate(isoYear(moment), 1, 1)) / 7) + 1],
  w: [1, '0', ({ days }) => weekdayOf(days)],
  W: [2, '0', (moment) => Math.floor((dayOfYear(moment) + 8 - isoWeekday(moment)) / 7)],
  y: [2, '0', ({ year }) => modulo(year, 100)],
  Y: [4, '0', ({ year }) => year],
};

const dayName: Formatter = ({ days }) => DAY_NAMES[weekdayOf(days)] ?? '';
const monthName: Formatter = ({ month }) => MONTH_NAMES[month - 1] ?? '';
const shortMonthName: Formatter = (moment) => monthName(moment).slice(0, 3);

const WORDS: Readonly<Record<string, Formatter>> = {
  a: (moment) => dayName(moment).slice(0, 3),
  A: dayName,
  b: shortMonthName,
  B: monthName,
  h: shortMonthName,
  n: () => '\n',
  p: (moment) => (hour(moment) < 12 ? 'AM' : 'PM'),
  P: (moment) => (hour(moment) < 12 ? 'am' : 'pm'),
  t: () => '\t',
  Z: ({ zone }) => zone.abbreviation,
};

const SHORTHANDS: Readonly<Record<string, string>> = {
  c: '%a %b %e %H:%M:%S %Y',
  D: '%m/%d/%y',
  r: '%I:%M:%S %p',
  R: '%H:%M',
  T: '%H:%M:%S',
  x: '%m/%d/%y',
  X: '%H:%M:%S',
};

/** Compiles a `strftime` format for a time zone. Supports GNU date's flags and `%N` (nanoseconds). */
export function timeFormat(format: ByteString, timeZone: TimeZone): TimeFormat {
  const render = compile(format);
  // The cast to ByteString is safe: the output contains only bytes from the format, ASCII, and the zone's abbreviation.
  const at: TimeFormat = (time) => {
    const seconds = secondsOf(time);
    return render(momentAt(time, seconds, timeZone(seconds))) as ByteString;
  };
  // Cache the text for each second, because files in one listing often have the same time. A format that may contain
  // `%N` (nanoseconds) cannot be cached this way.
  return format.includes('N') ? at : memoize(at, { keyOf: secondsOf, maxSize: MAX_CACHED_SECONDS });
}

function momentAt(time: bigint, seconds: number, zone: ZoneTime): Moment {
  const days = Math.floor((seconds + zone.offset) / SECONDS_PER_DAY);
  const { year, month, day } = dateFromDays(days);
  return { time, seconds, days, secondOfDay: seconds + zone.offset - days * SECONDS_PER_DAY, zone, year, month, day };
}

function compile(format: string): Formatter {
  const formatters = [...format.matchAll(DIRECTIVE)].map(compileDirective);
  return (moment) => {
    let text = '';
    for (const formatter of formatters) text += formatter(moment);
    return text;
  };
}

function compileDirective([source, flags, digits, modifier, colons = '', letter = '']: RegExpMatchArray): Formatter {
  if (flags === undefined) return () => source;
  if (source === '%%') return () => '%';
  const modifiers = { padding: flags.replace(/[#^]/g, '').at(-1), width: digits ? parseFieldWidth(digits) : undefined };
  const name = BAD_MODIFIER.test(modifier + letter) ? '' : letter;
  // GNU date pads `%EC`, `%Ey` and `%EY` with spaces instead of zeros. To match it, expand `%EY` to `%Y` and pad the
  // result as text, in the same way that `%T` is expanded to `%H:%M:%S`.
  const shorthand = modifier === 'E' && /[CyY]/.test(name) ? `%${name}` : SHORTHANDS[name];
  const number = !shorthand && NUMBERS[name];
  if (number) return compileNumber(number, modifiers.padding === '+' && 'CGYgy'.includes(name), modifiers);
  if (name === 'N') return ({ time }) => formatFraction(fractionOf(time), modifiers);
  if (name === 'z') return ({ zone }) => formatOffset(zone.offset, colons.length, modifiers);
  if (name === 'F') return compileDate(modifiers);

  const word = shorthand ? compile(shorthand) : (WORDS[name] ?? (() => source));
  const changeCase = caseChange(letter, flags);
  return (moment) => padNumber('', changeCase(word(moment)), 0, ' ', modifiers);
}

/** Compiles `%F` (`YYYY-MM-DD`). Only the year is padded: `%12F` gives `001970-01-01`, as `-MM-DD` takes 6 columns. */
function compileDate({ padding = '', width = 0 }: Modifiers): Formatter {
  return compile(`%${padding || width ? padding + Math.max(1, width - 6) : '+4'}Y-%m-%d`);
}

/**
 * Compiles a numeric directive such as `%d` or `%Y`. `marksLongYear` is true for a year with the `+` flag, which adds a
 * plus sign if the year is printed wider than usual: `%+6Y` gives `+01970`.
 */
function compileNumber(
  [defaultWidth, filler, read]: NumberField,
  marksLongYear: boolean,
  modifiers: Modifiers,
): Formatter {
  return (moment) => {
    const value = read(moment);
    const isLong = marksLongYear && Math.max(String(value).length, modifiers.width ?? 0) > defaultWidth;
    const positiveSign = isLong ? '+' : '';
    return padNumber(value < 0 ? '-' : positiveSign, String(Math.abs(value)), defaultWidth, filler, modifiers);
  };
}

/**
 * Returns the case conversion for a directive. The `^` flag selects upper case. The `#` flag selects upper case for day
 * and month names, and lower case for `%p` and `%Z`.
 */
function caseChange(letter: string, flags: string): (text: string) => string {
  if (letter === 'P' || (flags.includes('#') && 'pZ'.includes(letter))) return (text) => text.toLowerCase();
  const isUpper = flags.includes('^') || (flags.includes('#') && 'aAbBh'.includes(letter));
  return (text) => (isUpper ? text.replace(/[a-z]+/g, (run) => run.toUpperCase()) : text);
}

function padNumber(sign: string, digits: string, defaultWidth: number, filler: string, modifiers: Modifiers): string {
  const { padding = filler, width = defaultWidth } = modifiers;
  if (padding === '-') return sign + digits;
  const usesZeros = padding === '0' || padding === '+';
  return usesZeros ? sign + digits.padStart(width - sign.length, '0') : (sign + digits).padStart(width);
}

function formatFraction(nineDigits: string, { padding, width = 9 }: Modifiers): string {
  const digits = nineDigits.slice(0, width).replace(/(?<=.)0+$/, '');
  return padding === '-' ? digits : digits.padEnd(width, padding === '_' ? ' ' : '0');
}

/**
 * Formats a UTC offset in seconds: `%z` gives +hhmm, `%:z` gives +hh:mm, `%::z` gives +hh:mm:ss, and `%:::z` omits
 * trailing parts that are zero.
 */
function formatOffset(offset: number, colons: number, modifiers: Modifiers): string {
  const size = Math.abs(offset);
  const [hours, minutes, seconds] = [Math.floor(size / 3600), Math.floor(size / 60) % 60, size % 60];
  const sign = offset < 0 ? '-' : '+';
  if (colons === 0) return padNumber(sign, String(hours * 100 + minutes), 5, '0', modifiers);
  const needed = [minutes, seconds].findLastIndex(Boolean) + 1;
  const parts = [minutes, seconds].slice(0, colons === 3 ? needed : colons);
  const rest = parts.map((part) => `:${String(part).padStart(2, '0')}`).join('');
  return padNumber(sign, hours + rest, 3 + rest.length, '0', modifiers);
}
