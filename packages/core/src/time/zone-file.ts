import { type ByteString, toBuffer } from '../bytes/byte-string.ts';
import { parseZoneRule, type TimeZone, type ZoneTime } from './zone-rule.ts';

const HEADER_SIZE = 44;
const TYPE_SIZE = 6;

/** Reads a compiled time zone: TZif, version 2 or later (RFC 8536). */
export function parseZoneFile(text: ByteString): TimeZone | undefined {
  const file = toBuffer(text);
  if (!text.startsWith('TZif') || file[4] === 0) return undefined;
  const view = new DataView(file.buffer, file.byteOffset, file.length);
  // The file holds its data twice, first with 32-bit times.
  const { count, times, kinds, types, names, end } = layout(view, layout(view, 0, 4).end, 8);
  if (end > file.length) return undefined;
  // Without daylight saving, the rule for the future only repeats the last change.
  const footer = text.slice(end).trim();
  const rule = footer.includes(',') ? parseZoneRule(footer) : undefined;

  const typeAt = (index: number): ZoneTime => {
    const name = names + view.getUint8(types + index * TYPE_SIZE + 5);
    const abbreviation = text.slice(name, text.indexOf('\0', name));
    return { offset: view.getInt32(types + index * TYPE_SIZE), abbreviation };
  };
  const zoneTimes = Array.from({ length: (names - types) / TYPE_SIZE }, (_, index) => typeAt(index));
  if (file.subarray(kinds, types).some((kind) => kind >= zoneTimes.length) || zoneTimes.length === 0) return undefined;
  const changeAt = (index: number): number =>
    view.getInt32(times + index * 8) * 2 ** 32 + view.getUint32(times + index * 8 + 4);

  return (seconds) => {
    let passed = 0;
    for (let high = count; passed < high; ) {
      const middle = (passed + high) >> 1;
      if (changeAt(middle) <= seconds) passed = middle + 1;
      else high = middle;
    }
    if (passed === count && rule) return rule(seconds);
    const kind = passed === 0 ? 0 : view.getUint8(kinds + passed - 1);
    return zoneTimes[kind] as ZoneTime;
  };
}

type Layout = Record<'count' | 'times' | 'kinds' | 'types' | 'names' | 'end', number>;

function layout(view: DataView, start: number, timeSize: number): Layout {
  const field = (index: number): number => view.getUint32(start + 20 + index * 4);
  const count = field(3);
  const times = start + HEADER_SIZE;
  const kinds = times + count * timeSize;
  const types = kinds + count;
  const names = types + field(4) * TYPE_SIZE;
  const end = names + field(5) + field(2) * (timeSize + 4) + field(1) + field(0);
  return { count, times, kinds, types, names, end };
}
