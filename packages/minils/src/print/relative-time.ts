import { toBytes } from '@tools/core/bytes';
import { NANOSECONDS_PER_SECOND, SECONDS_PER_DAY, type TimeFormat } from '@tools/core/time';

const [MINUTE, HOUR, DAY] = [60, 3600, SECONDS_PER_DAY];
const UNITS = [
  ['year', 365 * DAY],
  ['month', 30 * DAY],
  ['day', DAY],
  ['hour', HOUR],
  ['minute', MINUTE],
  ['second', 1],
] as const;

/** `3 days ago` or `in 2 hours`. `Intl.RelativeTimeFormat` is slow to load, and picks no unit. */
export function relativeFormat(now: () => bigint, start: bigint): TimeFormat {
  return (time) => {
    const seconds = Number((time - start) / NANOSECONDS_PER_SECOND);
    if (seconds < 0) return toBytes(`${spanOf(-seconds)} ago`);
    // The file may have been written since the listing began.
    if (seconds === 0 || time <= now()) return toBytes('now');
    // What was set two hours ahead a moment ago is not yet one hour away.
    return toBytes(`in ${spanOf(seconds < MINUTE ? seconds : Math.ceil(seconds / MINUTE) * MINUTE)}`);
  };
}

function spanOf(seconds: number): string {
  const [unit, length] = UNITS.find(([, length]) => seconds >= length) ?? UNITS[5];
  const count = Math.floor(seconds / length);
  return `${count} ${unit}${count === 1 ? '' : 's'}`;
}
