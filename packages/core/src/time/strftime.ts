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

interface Moment extends CivilDate {
  readonly time: bigint;
  readonly seconds: number;
  /** Local days since 1970. */
  readonly days: number;
  /** Local seconds since midnight. */
  readonly clock: number;
  readonly zone: ZoneTime;
}

type Piece = (moment: Moment) => string;

interface Modifiers {
  /** The last padding flag: `-` none, `_` spaces, `0` or `+` zeros. */
  readonly padding: string | undefined;
  readonly width: number | undefined;
}

const MAX_CACHED_SECONDS = 256;
const DIRECTIVE = /%([-_0^#+]*)(\d*)([EO]?)(:{1,3}(?=z))?(.?)|[^%]+/gs;
/** `E` and `O` ask for a locale's own eras and digits, of which English has none. These letters do not take them. */
const BAD_MODIFIER = /E[^cnpqrstuxyzCPRTXYZ]|O[acxADFX]/;

const hour = ({ clock }: Moment): number => Math.floor(clock / 3600);
const hour12 = (moment: Moment): number => hour(moment) % 12 || 12;
const dayOfYear = ({ days, year }: Moment): number => days - daysFromDate(year, 1, 1);
const isoWeekday = ({ days }: Moment): number => weekdayOf(days) || 7;
/** An ISO week belongs to the year that its Thursday is in. */
const isoThursday = (moment: Moment): number => moment.days - isoWeekday(moment) + 4;
const isoYear = (moment: Moment): number => dateFromDays(isoThursday(moment)).year;

type NumberField = readonly [usualWidth: number, filler: '0' | ' ', read: (moment: Moment) => number];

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
  M: [2, '0', ({ clock }) => Math.floor(clock / 60) % 60],
  q: [1, '0', ({ month }) => Math.ceil(month / 3)],
  s: [1, '0', ({ seconds }) => seconds],
  S: [2, '0', ({ clock }) => clock % 60],
  u: [1, '0', isoWeekday],
  U: [2, '0', (moment) => Math.floor((dayOfYear(moment) + 7 - weekdayOf(moment.days)) / 7)],
  V: [2, '0', (moment) => Math.floor((isoThursday(moment) - daysFromDate(isoYear(moment), 1, 1)) / 7) + 1],
  w: [1, '0', ({ days }) => weekdayOf(days)],
  W: [2, '0', (moment) => Math.floor((dayOfYear(moment) + 8 - isoWeekday(moment)) / 7)],
  y: [2, '0', ({ year }) => modulo(year, 100)],
  Y: [4, '0', ({ year }) => year],
};

const dayName: Piece = ({ days }) => DAY_NAMES[weekdayOf(days)] ?? '';
const monthName: Piece = ({ month }) => MONTH_NAMES[month - 1] ?? '';
const shortMonthName: Piece = (moment) => monthName(moment).slice(0, 3);

const WORDS: Readonly<Record<string, Piece>> = {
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

/** Compiles a `strftime` format, with GNU's flags and `%N`. Names are English. */
export function timeFormat(format: ByteString, timeZone: TimeZone): TimeFormat {
  const render = compile(format);
  // All that is added to the format's own bytes is ASCII, or the bytes of a zone's name.
  const at: TimeFormat = (time) => {
    const seconds = secondsOf(time);
    return render(momentAt(time, seconds, timeZone(seconds))) as ByteString;
  };
  // Files that are listed together were mostly made together.
  return format.includes('N') ? at : memoize(at, { keyOf: secondsOf, maxSize: MAX_CACHED_SECONDS });
}

function momentAt(time: bigint, seconds: number, zone: ZoneTime): Moment {
  const days = Math.floor((seconds + zone.offset) / SECONDS_PER_DAY);
  const { year, month, day } = dateFromDays(days);
  return { time, seconds, days, clock: seconds + zone.offset - days * SECONDS_PER_DAY, zone, year, month, day };
}

function compile(format: string): Piece {
  const pieces = [...format.matchAll(DIRECTIVE)].map(compileDirective);
  return (moment) => {
    let text = '';
    for (const piece of pieces) text += piece(moment);
    return text;
  };
}

function compileDirective([source, flags, digits, modifier, colons = '', letter = '']: RegExpMatchArray): Piece {
  if (flags === undefined) return () => source;
  if (source === '%%') return () => '%';
  const modifiers = { padding: flags.replace(/[#^]/g, '').at(-1), width: digits ? parseFieldWidth(digits) : undefined };
  const name = BAD_MODIFIER.test(modifier + letter) ? '' : letter;
  // The year of an era is padded as a word is.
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

/** The padding of `%F` is the year's, with the width that the month and day leave. */
function compileDate({ padding = '', width = 0 }: Modifiers): Piece {
  return compile(`%${padding || width ? padding + Math.max(1, width - 6) : '+4'}Y-%m-%d`);
}

function compileNumber([usualWidth, filler, read]: NumberField, marksLongYear: boolean, modifiers: Modifiers): Piece {
  return (moment) => {
    const value = read(moment);
    const isLong = marksLongYear && Math.max(String(value).length, modifiers.width ?? 0) > usualWidth;
    const positiveSign = isLong ? '+' : '';
    return padNumber(value < 0 ? '-' : positiveSign, String(Math.abs(value)), usualWidth, filler, modifiers);
  };
}

/** `^` asks for capitals, and `#` for the opposite of the usual case. */
function caseChange(letter: string, flags: string): (text: string) => string {
  if (letter === 'P' || (flags.includes('#') && 'pZ'.includes(letter))) return (text) => text.toLowerCase();
  const isUpper = flags.includes('^') || (flags.includes('#') && 'aAbBh'.includes(letter));
  return (text) => (isUpper ? text.replace(/[a-z]+/g, (run) => run.toUpperCase()) : text);
}

function padNumber(sign: string, digits: string, usualWidth: number, filler: string, modifiers: Modifiers): string {
  const { padding = filler, width = usualWidth } = modifiers;
  if (padding === '-') return sign + digits;
  const usesZeros = padding === '0' || padding === '+';
  return usesZeros ? sign + digits.padStart(width - sign.length, '0') : (sign + digits).padStart(width);
}

function formatFraction(nineDigits: string, { padding, width = 9 }: Modifiers): string {
  const digits = nineDigits.slice(0, width).replace(/(?<=.)0+$/, '');
  return padding === '-' ? digits : digits.padEnd(width, padding === '_' ? ' ' : '0');
}

/** No colon gives +hhmm, one +hh:mm, two +hh:mm:ss, and three as much of that as is needed. */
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
