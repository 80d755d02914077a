import type { ByteString } from '../bytes/byte-string.ts';

/** The smallest valid code point for each UTF-8 sequence length. Anything smaller is an invalid overlong encoding. */
const MIN_FOR_LENGTH = [0, 0, 0x80, 0x800, 0x10000, 0x200000, 0x4000000];

export const INVALID = -1;
export const MAX_SEQUENCE_LENGTH = 6;

/**
 * Returns the length of the UTF-8 sequence that starts with the byte `lead`, or 1 if the byte cannot start one. Like
 * glibc, it allows sequences of up to six bytes.
 */
export function sequenceLength(lead: number): number {
  return lead < 0xc2 || lead > 0xfd ? 1 : Math.clz32(~lead << 24);
}

/**
 * Decodes the UTF-8 character at `index` and returns its code point, or `INVALID`. Callers should advance by
 * `sequenceLength` bytes after a valid character, and by one byte after an invalid one.
 */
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

/**
 * Returns the byte index `count` characters after `start`, or `end` if there are too few. An invalid byte counts as one
 * character.
 */
export function skipCharacters(bytes: ByteString, start: number, end: number, count: number): number {
  if (count >= end - start) return end;
  let index = start;
  for (let left = count; left > 0 && index < end; left--) {
    const lead = bytes.charCodeAt(index);
    index += lead < 0x80 || codePointAt(bytes, index) === INVALID ? 1 : sequenceLength(lead);
  }
  return index;
}

/** Returns the index of the first byte of the UTF-8 character that contains the byte at `index`. */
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

/** Splits bytes into characters. If `utf8` is false, each non-ASCII byte is one character with code point `INVALID`. */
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
