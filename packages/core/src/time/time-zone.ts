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
 * The zone that `TZ` names, found as the C library finds it. `Intl` is the last resort, for systems without zone
 * files: it knows neither POSIX rules nor most abbreviations, and takes as long to load as half of Node.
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
  // A file that is cut short leads to reads past its end.
  return file ? catching(RangeError, () => parseZoneFile(file)) : undefined;
}

/** `Intl` also takes `JST`, `asia/tokyo` and `+09:00`, which have no zone file, and so are UTC to the C library. */
function isZoneName(name: ByteString): boolean {
  return /^[A-Z]{3}$/.test(name) ? THREE_LETTER_ZONES.includes(name) : /^[A-Z][\w+-]*(\/[A-Z][\w+-]*)*$/.test(name);
}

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
