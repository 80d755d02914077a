import type { ByteString } from '../bytes/byte-string.ts';

/** The least code point that needs each length of sequence; a longer encoding is invalid. */
const MIN_FOR_LENGTH = [0, 0, 0x80, 0x800, 0x10000, 0x200000, 0x4000000];

export const INVALID = -1;
export const MAX_SEQUENCE_LENGTH = 6;

/** How many bytes the sequence that starts with this byte should have. As in glibc, that can be up to six. */
export function sequenceLength(lead: number): number {
  return lead < 0xc2 || lead > 0xfd ? 1 : Math.clz32(~lead << 24);
}

/** The code point at an index, or INVALID. A valid one takes `sequenceLength` bytes; an invalid byte stands alone. */
export function codePointAt(bytes: ByteString, index: number): number {
  const lead = bytes.charCodeAt(index);
  if (lead < 0x80) return lead;
  const length = sequenceLength(lead);
  if (length === 1) return INVALID;
  let codePoint = lead & (0x7f >> length);
  for (let offset = 1; offset < length; offset++) {
    const byte = bytes.charCodeAt(index + offset);
    if ((byte & 0xc0) !== 0x80) return INVALID;
    codePoint = (codePoint << 6) | (byte & 0x3f);
  }
  const isSurrogate = codePoint >= 0xd800 && codePoint <= 0xdfff;
  return isSurrogate || codePoint < (MIN_FOR_LENGTH[length] ?? 0) ? INVALID : codePoint;
}

/** The index that is so many characters on from another, or `end`. An invalid byte counts as one. */
export function skipCharacters(bytes: ByteString, start: number, end: number, count: number): number {
  if (count >= end - start) return end;
  let index = start;
  for (let left = count; left > 0 && index < end; left--) {
    const lead = bytes.charCodeAt(index);
    index += lead < 0x80 || codePointAt(bytes, index) === INVALID ? 1 : sequenceLength(lead);
  }
  return index;
}

/** Where the character that holds the byte at an index starts. */
export function characterStart(bytes: ByteString, index: number): number {
  for (let back = 1; back < MAX_SEQUENCE_LENGTH && back <= index; back++) {
    const start = index - back;
    if (sequenceLength(bytes.charCodeAt(start)) > back && codePointAt(bytes, start) !== INVALID) return start;
  }
  return index;
}

export interface Character {
  readonly bytes: ByteString;
  readonly codePoint: number;
}

/** Splits bytes into characters. Without UTF-8, each byte above ASCII is an invalid one. */
export function characters(bytes: ByteString, utf8: boolean): Character[] {
  const found: Character[] = [];
  for (let index = 0; index < bytes.length; ) {
    const lead = bytes.charCodeAt(index);
    const codePoint = utf8 || lead < 0x80 ? codePointAt(bytes, index) : INVALID;
    const length = codePoint === INVALID ? 1 : sequenceLength(lead);
    found.push({ bytes: bytes.slice(index, index + length), codePoint });
    index += length;
  }
  return found;
}
