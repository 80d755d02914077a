import { dateFromDays, daysFromDate, modulo, SECONDS_PER_DAY, weekdayOf } from './calendar.ts';

export interface ZoneTime {
  /** The offset from UTC in seconds, positive east of Greenwich. */
  readonly offset: number;
  readonly abbreviation: string;
}

/** Returns the UTC offset and zone abbreviation in effect at a time given in seconds since 1970. */
export type TimeZone = (seconds: number) => ZoneTime;

const NAME = '([A-Za-z]{3,}|<[^>]+>)';
const CLOCK = '([+-]?\\d+(?::\\d+){0,2})';
const TRANSITION = `,(J?\\d+|M\\d+\\.\\d\\.\\d)(?:/${CLOCK})?`;
const RULE = `^${NAME}${CLOCK}(?:${NAME}${CLOCK}?(?:${TRANSITION}${TRANSITION})?)?$`;

/** Parses a POSIX `TZ` rule such as `JST-9` or `CET-1CEST,M3.5.0,M10.5.0/3`. Returns undefined if it is invalid. */
export function parseZoneRule(rule: string): TimeZone | undefined {
  const match = new RegExp(RULE).exec(rule);
  if (!match) return undefined;
  const [, name = '', clock = '', summerName, summerClock, ...transitions] = match;
  const [startDay = 'M3.2.0', startClock = '2', endDay = 'M11.1.0', endClock = '2'] = transitions;
  const standard = zoneTime(name, 0 - parseClock(clock));
  if (!summerName) return () => standard;

  const summer = zoneTime(summerName, summerClock ? 0 - parseClock(summerClock) : standard.offset + 3600);
  return (seconds) => {
    const { year } = dateFromDays(Math.floor(seconds / SECONDS_PER_DAY));
    const start = transitionDay(startDay, year) * SECONDS_PER_DAY + parseClock(startClock) - standard.offset;
    const end = transitionDay(endDay, year) * SECONDS_PER_DAY + parseClock(endClock) - summer.offset;
    const isSummer = start < end ? seconds >= start && seconds < end : seconds >= start || seconds < end;
    return isSummer ? summer : standard;
  };
}

function zoneTime(name: string, offset: number): ZoneTime {
  return { offset, abbreviation: name.replace(/[<>]/g, '') };
}

function parseClock(clock: string): number {
  const [hours = 0, minutes = 0, seconds = 0] = clock.replace(/^[+-]/, '').split(':').map(Number);
  return (clock.startsWith('-') ? -1 : 1) * (hours * 3600 + minutes * 60 + seconds);
}

/**
 * Returns the date of a daylight saving transition in `year`, as days since 1970. `day` has one of three POSIX forms:
 *
 * - `Mm.w.d`: weekday d (0 is Sunday) in week w (5 means the last) of month m.
 * - `Jn`: day n of the year, counted from 1 and never counting 29 February.
 * - `n`: day n of the year, counted from 0 and including 29 February.
 */
function transitionDay(day: string, year: number): number {
  if (day.startsWith('M')) {
    const [month = 1, week = 1, weekday = 0] = day.slice(1).split('.').map(Number);
    const first = daysFromDate(year, month, 1);
    const wanted = first + modulo(weekday - weekdayOf(first), 7) + (week - 1) * 7;
    return wanted < daysFromDate(year, month + 1, 1) ? wanted : wanted - 7;
  }
  if (!day.startsWith('J')) return daysFromDate(year, 1, Number(day) + 1);
  const number = Number(day.slice(1));
  return number < 60 ? daysFromDate(year, 1, number) : daysFromDate(year, 3, number - 59);
}
