/**
 * Reads the binary time zone files in /usr/share/zoneinfo (the TZif format, RFC 8536). After its header, a file has:
 *
 *   times          the sorted times of the transitions, at which the UTC offset changes
 *   typeIndexes    for each transition, the index of the local time type that starts there
 *   types          the local time types: a UTC offset and the position of an abbreviation
 *   names          the NUL-terminated abbreviations
 *   footer         a POSIX TZ rule for times after the last transition
 *
 * A lookup is a binary search for the last transition at or before the given time. For example, Asia/Tokyo has a
 * transition at 1951-05-05 15:00 UTC to JDT (+10:00) and the next at 1951-09-08 15:00 UTC to JST (+09:00). So a time in
 * July 1951 gives `{ offset: 36000, abbreviation: 'JDT' }`.
 */

import { type ByteString, toBuffer } from '../bytes/byte-string.ts';
import { parseZoneRule, type TimeZone, type ZoneTime } from './zone-rule.ts';

const HEADER_SIZE = 44;
const TYPE_SIZE = 6;

/**
 * Parses the contents of a TZif file of version 2 or later. Returns undefined if the data is not valid. A truncated
 * file may instead throw a RangeError.
 */
export function parseZoneFile(text: ByteString): TimeZone | undefined {
  const file = toBuffer(text);
  if (!text.startsWith('TZif') || file[4] === 0) return undefined;
  const view = new DataView(file.buffer, file.byteOffset, file.length);
  // The file stores its data twice, with 4-byte and then with 8-byte times. Skip the first copy and use the second.
  const { count, times, typeIndexes, types, names, end } = layout(view, layout(view, 0, 4).end, 8);
  if (end > file.length) return undefined;
  // The file ends with a POSIX TZ rule, such as `CET-1CEST,M3.5.0,M10.5.0/3`, for times after the last listed
  // transition. A rule without a comma has no daylight saving, so it is skipped: the last offset simply stays in
  // effect.
  const footer = text.slice(end).trim();
  const rule = footer.includes(',') ? parseZoneRule(footer) : undefined;

  const typeAt = (index: number): ZoneTime => {
    const name = names + view.getUint8(types + index * TYPE_SIZE + 5);
    const abbreviation = text.slice(name, text.indexOf('\0', name));
    return { offset: view.getInt32(types + index * TYPE_SIZE), abbreviation };
  };
  const zoneTimes = Array.from({ length: (names - types) / TYPE_SIZE }, (_, index) => typeAt(index));
  if (file.subarray(typeIndexes, types).some((typeIndex) => typeIndex >= zoneTimes.length) || zoneTimes.length === 0)
    return undefined;
  const transitionAt = (index: number): number =>
    view.getInt32(times + index * 8) * 2 ** 32 + view.getUint32(times + index * 8 + 4);

  return (seconds) => {
    // Binary search for the number of transitions at or before `seconds`.
    let passed = 0;
    for (let high = count; passed < high; ) {
      const middle = (passed + high) >> 1;
      if (transitionAt(middle) <= seconds) passed = middle + 1;
      else high = middle;
    }
    if (passed === count && rule) return rule(seconds);
    const typeIndex = passed === 0 ? 0 : view.getUint8(typeIndexes + passed - 1);
    return zoneTimes[typeIndex] as ZoneTime;
  };
}

type Layout = Record<'count' | 'times' | 'typeIndexes' | 'types' | 'names' | 'end', number>;

/**
 * Returns the number of transitions (`count`) and the byte offset of each section of the TZif data whose header is at
 * `start`. `timeSize` is the size of a time in bytes: 4 or 8.
 */
function layout(view: DataView, start: number, timeSize: number): Layout {
  // The header's six counts are: UT indicators, standard indicators, leap seconds, transitions, types and name bytes.
  const field = (index: number): number => view.getUint32(start + 20 + index * 4);
  const count = field(3);
  const times = start + HEADER_SIZE;
  const typeIndexes = times + count * timeSize;
  const types = typeIndexes + count;
  const names = types + field(4) * TYPE_SIZE;
  const end = names + field(5) + field(2) * (timeSize + 4) + field(1) + field(0);
  return { count, times, typeIndexes, types, names, end };
}
