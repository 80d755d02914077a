import { type ByteString, b } from '../bytes/byte-string.ts';
import { attempt, catching } from '../io/errors.ts';
import { readRegularFile } from '../io/files.ts';
import type { Environment } from '../text/locale.ts';
import { daysFromDate, modulo, SECONDS_PER_DAY } from './calendar.ts';
import { parseZoneFile } from './zone-file.ts';
import { parseZoneRule, type TimeZone } from './zone-rule.ts';

export const UTC: TimeZone = () => ({ offset: 0, abbreviation: 'UTC' });

const THREE_LETTER_ZONES = ['CET', 'EET', 'EST', 'GMT', 'HST', 'MET', 'MST', 'PRC', 'ROC', 'ROK', 'UCT', 'UTC', 'WET'];

/**
 * Returns the time zone named by `TZ`, or the system's zone if `TZ` is unset. Like the C library, it tries a zone file
 * and then a POSIX rule, and treats an unknown zone as UTC.
 *
 * `Intl` is only a fallback for systems without zone files. It supports neither POSIX rules nor most abbreviations, and
 * loading it takes about half as long as starting Node.
 */
export function localTimeZone(env: Environment): TimeZone {
  const name = env('TZ')?.replace(/^:/, '');
  if (name === undefined) return readZoneFile(b`/etc/localtime`) ?? intlZone(undefined) ?? UTC;
  if (name === '') return UTC;
  const path = name.startsWith('/') ? name : b`${env('TZDIR') || b`/usr/share/zoneinfo`}/${name}`;
  const unknown = { offset: 0, abbreviation: /^[A-Za-z]{3,}/.exec(name)?.[0] ?? '' };
  return (
    readZoneFile(path) ?? parseZoneRule(name) ?? (isZoneName(name) ? intlZone(name) : undefined) ?? (() => unknown)
  );
}

function readZoneFile(path: ByteString): TimeZone | undefined {
  const file = attempt(() => readRegularFile(path));
  // A truncated file makes the parser read past the end and throw a RangeError. Treat the file as missing.
  return file ? catching(RangeError, () => parseZoneFile(file)) : undefined;
}

/**
 * Returns true if `name` has the form of a zone file's name, such as `Asia/Tokyo`. `Intl` also accepts `JST`,
 * `asia/tokyo` and `+09:00`, but those have no zone file, so the C library treats them as UTC and we must match it.
 */
function isZoneName(name: ByteString): boolean {
  return /^[A-Z]{3}$/.test(name) ? THREE_LETTER_ZONES.includes(name) : /^[A-Z][\w+-]*(\/[A-Z][\w+-]*)*$/.test(name);
}

/**
 * Builds a time zone from `Intl`, which gives only the local time, so the offset is found by comparing that with UTC.
 * Returns undefined if `Intl` does not know the zone.
 */
function intlZone(timeZone: string | undefined): TimeZone | undefined {
  const format = catching(
    RangeError,
    () => new Intl.DateTimeFormat('en-US', { timeZone, hourCycle: 'h23', dateStyle: 'short', timeStyle: 'long' }),
  );
  if (!format) return undefined;
  const [earliest, latest] = [daysFromDate(1800, 1, 1), daysFromDate(9999, 1, 1)];
  return (moment) => {
    const seconds = Math.min(Math.max(moment, earliest * SECONDS_PER_DAY), latest * SECONDS_PER_DAY);
    const date = new Date(seconds * 1000);
    const part = Object.fromEntries(format.formatToParts(date).map(({ type, value }) => [type, value]));
    const clock = Number(part.hour) * 3600 + Number(part.minute) * 60 + Number(part.second);
    const utcClock = modulo(seconds, SECONDS_PER_DAY);
    const isSameDay = Number(part.day) === date.getUTCDate();
    const offset = clock - utcClock + (isSameDay ? 0 : Math.sign(utcClock - clock) * SECONDS_PER_DAY);
    return { offset, abbreviation: part.timeZoneName ?? '' };
  };
}
