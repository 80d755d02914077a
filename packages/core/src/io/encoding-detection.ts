/**
 * Detects a Unicode encoding from the first bytes of an input. It looks for a byte order mark (BOM), and otherwise uses
 * a heuristic to recognise UTF-16 and UTF-32.
 */
import type { Source } from './input.ts';

export interface DetectedEncoding {
  readonly name: 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be';
  /**
   * True if the input starts with a byte order mark. If false, `name` is only a guess, which is reliable enough for a
   * warning but not for decoding.
   */
  readonly hasBom: boolean;
}

/** The byte order mark of each encoding. UTF-32LE must precede UTF-16LE, because both marks start with FF FE. */
const BYTE_ORDER_MARKS: ReadonlyArray<readonly [DetectedEncoding['name'], readonly number[]]> = [
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];
const MAX_BOM_LENGTH = 4;
/** The maximum number of bytes at the start of an input that are used to guess its encoding. */
export const DETECTION_SIZE = 4096;

/**
 * Matches characters that are unlikely in text: unusual control characters, U+FFFF and unpaired surrogates. A surrogate
 * at the very end is allowed, because the sample may stop in the middle of a pair.
 */
const NOT_TEXT = /[\0-\x07\x0e-\x1a\x1c-\x1f\x7f\uffff]|[\ud800-\udfff](?!$)/u;
/**
 * Matches U+0000 to U+1FFF, which covers Latin, Greek, Cyrillic, Arabic and the Indian alphabets, among others. Finding
 * these is good evidence of real UTF-16. Each has a high byte below 0x20, and such bytes are rare in ASCII text.
 */
const ALPHABETS = /[\0-\u1fff]/g;

/**
 * Wraps a source without changing its bytes. If an encoding is detected in the first read, `onDetected` is called
 * before that read returns.
 */
export function watchEncoding(source: Source, onDetected: (encoding: DetectedEncoding) => void): Source {
  let isFirst = true;
  let hasEnded = false;
  return {
    read(buffer) {
      if (hasEnded) return 0;
      let length = source.read(buffer);
      if (!isFirst) return length;
      isFirst = false;
      // A pipe may deliver a byte order mark in pieces, so keep reading while the bytes could be the start of a mark.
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

/**
 * Returns whether the first `length` bytes start with a byte order mark or look like UTF-16 or UTF-32. The buffer needs
 * one spare byte, because `bytes[length]` is overwritten.
 */
export function hasDetectableEncoding(bytes: Buffer, length: number): boolean {
  const size = Math.min(length, DETECTION_SIZE);
  // Write a NUL sentinel so that `indexOf(0)` stops at the end of the data. Creating a `subarray` to limit the search
  // would cost more than the whole check.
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
  // Fast path for nearly all input: with no NUL byte and an ASCII first byte, there is no encoding to detect.
  if (!hasNul && (start[0] ?? 0) < 0x80) return undefined;
  const [name] = BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, index) => start[index] === byte)) ?? [];
  if (name) return { name, hasBom: true };
  const guess = hasNul && start.length >= 6 ? guessWideEncoding(start) : undefined;
  return guess && { name: guess, hasBom: false };
}

/**
 * Guesses whether bytes without a byte order mark are UTF-16 or UTF-32. Returns undefined if they look like neither.
 */
function guessWideEncoding(bytes: Buffer): DetectedEncoding['name'] | undefined {
  const units = Buffer.from(bytes.subarray(0, bytes.length & ~1));
  const [little, big] = [units.toString('utf16le'), units.swap16().toString('utf16le')];
  if (isText(little, bytes)) return 'utf-16le';
  if (isText(big, bytes)) return 'utf-16be';
  // When UTF-32 is read as UTF-16, every character up to U+FFFF has a NUL next to it. Higher characters are rare.
  if (/^(?:[^\0]\0)+$/.test(little) && isText(little.replaceAll('\0', ''), bytes)) return 'utf-32le';
  return /^(?:\0[^\0])+$/.test(big) && isText(big.replaceAll('\0', ''), bytes) ? 'utf-32be' : undefined;
}

/**
 * Returns whether `text`, which is `bytes` decoded as UTF-16, looks like real text.
 *
 * Real text must contain white space. Without that rule, a list of NUL-separated file names (as from `find -print0`)
 * could be mistaken for UTF-16.
 */
function isText(text: string, bytes: Buffer): boolean {
  if (NOT_TEXT.test(text) || !/[ \t\r\n]/.test(text)) return false;
  if (text.replace(ALPHABETS, '').length * 4 <= text.length) return true;
  // The text may be Chinese or Japanese, or it may be misread ASCII: the bytes "ab" are also the UTF-16 for "扡". Accept
  // it only if it has no private-use characters, and the bytes make no sense as UTF-8 (they are invalid or contain
  // control characters).
  return !/\p{Co}/u.test(text) && /[\x01-\b\x0e-\x1a\ufffd]/.test(bytes.toString());
}
