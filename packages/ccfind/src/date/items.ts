/**
 * The first step of date parsing: splits the text into items (date, time, zone, weekday and relative shift). parse.ts
 * then converts the items to a timestamp. For example, `Jan 5 2021 2:30pm UTC 3 days ago` gives:
 *
 *   date:  { year: 2021, month: 1, day: 5 }       from "Jan 5" and "2021"
 *   time:  { seconds: 52200, fraction: '' }       from "2:30pm"
 *   zone:  0                                      from "UTC"
 *   shift: { months: 0, days: -3, seconds: 0 }    from "3 days ago"
 *
 * Only a subset of GNU find's date syntax is accepted. Forms that GNU find reads in a surprising way are rejected: it
 * reads `2021` as 20:21 today, and the `+3` in `12:00 +3 days` as a time zone.
 */
import { DAY_NAMES, MONTH_NAMES } from '@tools/core/time';

export interface DateItems {
  date?: { year: number | undefined; readonly month: number; readonly day: number };
  /** The time of day: whole seconds since midnight, and the digits after the decimal point. */
  time?: { readonly seconds: number; readonly fraction: string };
  /** The time zone: an offset in seconds east of UTC, or a lower-case abbreviation such as `cet`. */
  zone?: number | string;
  /** A day of the week (0 is Sunday). `ordinal` is -1 for "last friday", 0 for "friday" and 1 for "next friday". */
  weekday?: { readonly day: number; readonly ordinal: number };
  /** The sum of all relative items, such as `2 days ago` or `next month`. Negative values are in the past. */
  shift?: Record<Unit, number>;
}

type Unit = 'months' | 'days' | 'seconds';
type Fields = Readonly<Record<string, string | undefined>>;

/**
 * One accepted way to write part of a date, such as `14:30` or `Jan 5`. `pattern` is RegExp source with named groups,
 * and `add` stores those groups in `items`. `add` returns false if the value is out of range, repeated or misplaced.
 */
type Form = readonly [pattern: string, add: (items: DateItems, fields: Fields) => boolean];

const UNITS: Readonly<Record<string, readonly [Unit, number]>> = {
  year: ['months', 12],
  month: ['months', 1],
  fortnight: ['days', 14],
  week: ['days', 7],
  day: ['days', 1],
  hour: ['seconds', 3600],
  minute: ['seconds', 60],
  min: ['seconds', 60],
  second: ['seconds', 1],
  sec: ['seconds', 1],
};
const COUNTS: Readonly<Record<string, number>> = { last: -1, this: 0, next: 1, yesterday: -1, tomorrow: 1 };

/** Splits a date string into its items. Returns undefined if the string is empty or any part of it is invalid. */
export function readItems(date: string): DateItems | undefined {
  const text = date.toLowerCase().replace(/[\t-\r ]+/g, ' ');
  // This look-ahead stops an item from ending in the middle of a word or a number.
  const end = String.raw`(?!(?<=[a-z])[a-z]|(?<=\d)(?:[\d:/.]|,\d)) ?`;
  const forms = describeForms().map(([pattern, add]) => ({ pattern: new RegExp(` ?(?:${pattern})${end}`, 'y'), add }));
  const items: DateItems = {};
  for (let index = 0; index < text.length; ) {
    for (const { pattern } of forms) pattern.lastIndex = index;
    const form = forms.find(({ pattern }) => pattern.test(text));
    if (!form) return undefined;
    form.pattern.lastIndex = index;
    if (!form.add(items, form.pattern.exec(text)?.groups ?? {})) return undefined;
    index = form.pattern.lastIndex;
  }
  return text === '' ? undefined : items;
}

/** Returns the accepted forms of date item. Order matters, because the first form that matches is used. */
function describeForms(): Form[] {
  const { raw } = String;
  const names = (all: readonly string[]): string =>
    all.map((name) => raw`${name}|${name.slice(0, 3)}\.?`.toLowerCase()).join('|');
  const [year, month, day] = [raw`(?<year>\d{4})`, raw`(?<month>\d\d?)`, raw`(?<day>\d\d?)`];
  const anyYear = raw`(?<year>\d{4}|\d\d)`;
  const monthName = `(?<month>sept|${names(MONTH_NAMES)})`;
  const unit = `(?<unit>${Object.keys(UNITS).join('|')})s?`;
  const noUnit = `(?! ?(?:${Object.keys(UNITS).join('|')}))`;
  const ordinal = '(?<count>last|this|next)';
  const clock = raw`(?<hour>\d\d?):(?<minute>\d\d?)(?::(?<second>\d\d?)(?:[.,](?<fraction>\d+))?)?`;
  const offset = raw`(?<sign>[-+])(?<hours>\d\d?)(?::?(?<minutes>\d\d))?`;
  // A `+` or `-` after a time must start a UTC offset, as in `12:00 +03`. So `12:00 +3 days` is an error.
  const zonedClock = `${clock}(?: ?${offset}|(?! ?[-+]))`;
  const meridian = raw` ?(?<meridian>[ap])(?:m|\.m\.?)`;
  return [
    [`${year}-${month}-${day}t${zonedClock}`, (...item) => addDate(...item) && addTime(...item)],
    [`${year}(?<mark>[-/])${month}\\k<mark>${day}`, addDate],
    [`${month}/${day}(?:/${anyYear})?`, addDate],
    [raw`${year}(?<month>\d\d)(?<day>\d\d)${noUnit}`, addDate],
    [`${day}(?<mark>[- ]?)${monthName}\\k<mark>${anyYear}`, addDate],
    [raw`${day} ?${monthName}(?![. ]*[-+\d])`, addDate],
    [`${monthName}-${day}-${year}`, addDate],
    [`${monthName} ?${day}(?:, ${year})?`, addDate],
    [clock + meridian, addTime],
    [raw`(?<hour>\d\d?)${meridian}`, addTime],
    [zonedClock, addTime],
    [`(?:${ordinal} )?(?<name>tues|wednes|thurs?|${names(DAY_NAMES)}),?`, addWeekday],
    [`${ordinal} ${unit}`, addShift],
    [raw`(?:(?<count>(?:[-+] ?)?\d+) ?|^)${unit}(?<ago> ago)?`, addShift],
    ['(?<count>yesterday|tomorrow)|today|now', (items, { count = '0' }) => addShift(items, { count })],
    [raw`(?<digits>\d{4}|\d\d?)`, addNumber],
    [`(?:utc?|gmt|z)(?: ?${offset}${noUnit})?`, (items, fields) => addZone(items, offsetOf(fields))],
    ['(?<name>[a-z]{3,5})', (items, { name = '' }) => addZone(items, name)],
  ];
}

function addDate(items: DateItems, { year, month = '', day }: Fields): boolean {
  if (items.date || items.shift) return false;
  items.date = {
    year: year === undefined ? undefined : fullYear(year),
    month: /\d/.test(month) ? Number(month) : indexOfName(MONTH_NAMES, month) + 1,
    day: Number(day),
  };
  return true;
}

function addTime(items: DateItems, fields: Fields): boolean {
  const { meridian, sign, fraction = '' } = fields;
  const [hour = 0, minute = 0, second = 0] = [fields.hour, fields.minute, fields.second].map((n) => Number(n ?? 0));
  const isHour = meridian ? hour >= 1 && hour <= 12 : hour < 24;
  if (items.time || !isHour || minute > 59 || second > 59) return false;
  const hours = meridian ? (hour % 12) + (meridian === 'p' ? 12 : 0) : hour;
  items.time = { seconds: hours * 3600 + minute * 60 + second, fraction };
  return sign === undefined || addZone(items, offsetOf(fields));
}

/**
 * Stores a number that stands alone, such as `2021` or `1030`. It is the year in `Jan 5 2021` and `Jan 5 10:30 2021`,
 * but the time of day in `20210105 1030` and `today 0`. Returns false if it can be neither.
 */
function addNumber(items: DateItems, { digits = '' }: Fields): boolean {
  const { date, shift } = items;
  if (shift) return digits.length <= 2 && addTime(items, { hour: digits });
  if (!date) return false;
  if (date.year !== undefined) return addTime(items, { hour: digits.slice(0, 2), minute: digits.slice(2) });
  date.year = Number(digits);
  return digits.length === 4;
}

function addZone(items: DateItems, zone: number | string | undefined): boolean {
  if (zone === undefined || items.zone !== undefined || !(items.date || items.time)) return false;
  items.zone = zone;
  return true;
}

function addWeekday(items: DateItems, { count = 'this', name = '' }: Fields): boolean {
  if (items.weekday || items.date) return false;
  items.weekday = { day: indexOfName(DAY_NAMES, name), ordinal: COUNTS[count] ?? 0 };
  return true;
}

function addShift(items: DateItems, { count = '1', unit = 'day', ago }: Fields): boolean {
  const [field, size] = UNITS[unit] as [Unit, number];
  items.shift ??= { months: 0, days: 0, seconds: 0 };
  items.shift[field] += (COUNTS[count] ?? Number(count.replace(' ', ''))) * (ago ? -size : size);
  return Number.isSafeInteger(items.shift[field]);
}

function offsetOf({ sign, hours = '0', minutes = '0' }: Fields): number | undefined {
  const seconds = Number(hours) * 3600 + Number(minutes) * 60;
  if (Number(minutes) > 59 || seconds > 24 * 3600) return undefined;
  return sign === '-' ? -seconds : seconds;
}

/** Converts a year's digits to a number. As in POSIX, two-digit years are in the range 1969 to 2068. */
function fullYear(digits: string): number {
  return digits.length === 2 ? 1969 + ((Number(digits) + 31) % 100) : Number(digits);
}

function indexOfName(names: readonly string[], word: string): number {
  return names.findIndex((name) => word.startsWith(name.slice(0, 3).toLowerCase()));
}
