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

/**
 * Returns a formatter for times such as `3 days ago` or `in 2 hours`. `Intl.RelativeTimeFormat` is not used because it
 * is slow to load and does not choose the unit.
 */
export function relativeFormat(now: () => bigint, start: bigint): TimeFormat {
  return (time) => {
    const seconds = Number((time - start) / NANOSECONDS_PER_SECOND);
    if (seconds < 0) return toBytes(`${spanOf(-seconds)} ago`);
    // A file written since the listing began is later than `start` but not in the future, so show it as `now`.
    if (seconds === 0 || time <= now()) return toBytes('now');
    // Round future times up to a whole minute, so that 1:59:59 from now reads `in 2 hours`, not `in 1 hour`.
    return toBytes(`in ${spanOf(seconds < MINUTE ? seconds : Math.ceil(seconds / MINUTE) * MINUTE)}`);
  };
}

function spanOf(seconds: number): string {
  const [unit, length] = UNITS.find(([, length]) => seconds >= length) ?? UNITS[5];
  const count = Math.floor(seconds / length);
  return `${count} ${unit}${count === 1 ? '' : 's'}`;
}
