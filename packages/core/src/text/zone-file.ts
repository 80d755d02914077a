import { parseZoneRule, type TimeZone, type ZoneTime } from './zone-rule.ts';

const HEADER_SIZE = 44;
const TYPE_SIZE = 6;

/** Reads a compiled time zone: TZif, version 2 or later (RFC 8536). */
export function parseZoneFile(file: Buffer): TimeZone | undefined {
  if (file.toString('latin1', 0, 4) !== 'TZif' || file[4] === 0) return undefined;
  // The file holds its data twice, first with 32-bit times.
  const { count, times, kinds, types, names, end } = layout(file, layout(file, 0, 4).end, 8);
  const rule = parseZoneRule(file.toString('latin1', end).trim());

  const typeAt = (index: number): ZoneTime => {
    const name = names + file.readUInt8(types + index * TYPE_SIZE + 5);
    const abbreviation = file.toString('latin1', name, file.indexOf(0, name));
    return { offset: file.readInt32BE(types + index * TYPE_SIZE), abbreviation };
  };
  const zoneTimes = Array.from({ length: (names - types) / TYPE_SIZE }, (_, index) => typeAt(index));
  const changeAt = (index: number): number =>
    file.readInt32BE(times + index * 8) * 2 ** 32 + file.readUInt32BE(times + index * 8 + 4);

  return (seconds) => {
    let passed = 0;
    for (let high = count; passed < high; ) {
      const middle = (passed + high) >> 1;
      if (changeAt(middle) <= seconds) passed = middle + 1;
      else high = middle;
    }
    if (passed === count && rule) return rule(seconds);
    return zoneTimes[passed === 0 ? 0 : file.readUInt8(kinds + passed - 1)] as ZoneTime;
  };
}

type Layout = Record<'count' | 'times' | 'kinds' | 'types' | 'names' | 'end', number>;

function layout(file: Buffer, start: number, timeSize: number): Layout {
  const field = (index: number): number => file.readUInt32BE(start + 20 + index * 4);
  const count = field(3);
  const times = start + HEADER_SIZE;
  const kinds = times + count * timeSize;
  const types = kinds + count;
  const names = types + field(4) * TYPE_SIZE;
  const end = names + field(5) + field(2) * (timeSize + 4) + field(1) + field(0);
  return { count, times, kinds, types, names, end };
}
