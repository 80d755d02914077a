/** What the first bytes of an input say about its encoding. */
import type { Source } from './input.ts';

export interface DetectedEncoding {
  readonly name: 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be';
  /** Without a byte order mark it is a guess: good enough for a message, but not to decode by. */
  readonly hasBom: boolean;
}

/** UTF-32LE comes first, since its mark starts with UTF-16LE's. */
const BYTE_ORDER_MARKS: ReadonlyArray<readonly [DetectedEncoding['name'], readonly number[]]> = [
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];
const MAX_BOM_LENGTH = 4;
/** The bytes that a guess goes by. */
export const DETECTION_SIZE = 4096;

/** Control characters and halves of pairs. The sample may end in mid-pair. */
const NOT_TEXT = /[\0-\x07\x0e-\x1a\x1c-\x1f\x7f\uffff]|[\ud800-\udfff](?!$)/u;
/** Latin, Greek, Cyrillic, Arabic, the Indian scripts and more, whose high bytes are not printable ASCII. */
const ALPHABETS = /[\0-\u1fff]/g;

/** The same bytes, with a call before the first of them if they show what encoding they are in. */
export function watchEncoding(source: Source, onDetected: (encoding: DetectedEncoding) => void): Source {
  let isFirst = true;
  let hasEnded = false;
  return {
    read(buffer) {
      if (hasEnded) return 0;
      let length = source.read(buffer);
      if (!isFirst) return length;
      isFirst = false;
      // A pipe may deliver the mark a byte at a time.
      while (!hasEnded && length < MAX_BOM_LENGTH && isBomPrefix(buffer.subarray(0, length))) {
        const more = source.read(buffer.subarray(length));
        hasEnded = more === 0;
        length += more;
      }
      const encoding = detectEncoding(Buffer.from(buffer.buffer, buffer.byteOffset, Math.min(length, DETECTION_SIZE)));
      if (encoding) onDetected(encoding);
      return length;
    },
  };
}

/** Of a buffer's first `length` bytes. It must have room for one more, which is overwritten. */
export function showsEncoding(bytes: Buffer, length: number): boolean {
  const size = Math.min(length, DETECTION_SIZE);
  // A sentinel ends the search for a NUL, since making a view would cost more than the whole test.
  bytes[length] = 0;
  return (
    ((bytes[0] as number) >= 0x80 || bytes.indexOf(0) < size) && detectEncoding(bytes.subarray(0, size)) !== undefined
  );
}

function isBomPrefix(start: Uint8Array): boolean {
  if (start.length === 0) return false;
  return BYTE_ORDER_MARKS.some(
    ([, mark]) => start.length < mark.length && start.every((byte, index) => mark[index] === byte),
  );
}

function detectEncoding(start: Buffer): DetectedEncoding | undefined {
  const hasNul = start.includes(0);
  // Nearly every input ends here.
  if (!hasNul && (start[0] ?? 0) < 0x80) return undefined;
  const [name] = BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, index) => start[index] === byte)) ?? [];
  if (name) return { name, hasBom: true };
  const guess = hasNul && start.length >= 6 ? guessWideEncoding(start) : undefined;
  return guess && { name: guess, hasBom: false };
}

function guessWideEncoding(bytes: Buffer): DetectedEncoding['name'] | undefined {
  const units = Buffer.from(bytes.subarray(0, bytes.length & ~1));
  const [little, big] = [units.toString('utf16le'), units.swap16().toString('utf16le')];
  if (isText(little, bytes)) return 'utf-16le';
  if (isText(big, bytes)) return 'utf-16be';
  // Read as UTF-16, UTF-32 has a NUL beside each character but the rarest.
  if (/^(?:[^\0]\0)+$/.test(little) && isText(little.replaceAll('\0', ''), bytes)) return 'utf-32le';
  return /^(?:\0[^\0])+$/.test(big) && isText(big.replaceAll('\0', ''), bytes) ? 'utf-32be' : undefined;
}

/** Lists of names that end in NUL can be read as UTF-16 too, but have no spaces or line ends that way. */
function isText(text: string, bytes: Buffer): boolean {
  if (NOT_TEXT.test(text) || !/[ \t\r\n]/.test(text)) return false;
  if (text.replace(ALPHABETS, '').length * 4 <= text.length) return true;
  // Any two letters of ASCII make a Chinese character, so those count only if the bytes are not text already.
  return !/\p{Co}/u.test(text) && /[\x01-\b\x0e-\x1a\ufffd]/.test(bytes.toString());
}
