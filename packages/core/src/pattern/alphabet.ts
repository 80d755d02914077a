/** Converts bytes to and from strings that a Unicode RegExp can match, and defines the POSIX character classes. */
import { isUtf8 } from 'node:buffer';
import { type ByteString, isAscii, toBuffer } from '../bytes/byte-string.ts';
import { UNICODE_BLANKS } from '../text/blanks.ts';
import { codePointAt, INVALID, sequenceLength } from '../text/utf8.ts';

/**
 * A byte that is not valid text is represented by the code unit 0xDC00 + byte, so 0xFF becomes U+DCFF. That is a lone
 * surrogate, which valid text never contains, so the conversion can be reversed.
 */
export const SURROGATE_ESCAPE_BASE = 0xdc00;

const GRAPHIC = '\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}\\p{Cf}\\p{Co}';
const BLANKS = [...UNICODE_BLANKS].map(escapeCharacter).join('');

/** Maps each POSIX class name, such as `digit`, to the RegExp source that goes between `[` and `]`, such as `0-9`. */
export const CHARACTER_CLASSES: ReadonlyMap<string, string> = new Map([
  ['alnum', '\\p{Alphabetic}\\p{Nd}'],
  ['alpha', '\\p{Alphabetic}'],
  ['blank', `\\t ${BLANKS}`],
  ['cntrl', '\\p{Cc}\\u{2028}\\u{2029}'],
  ['digit', '0-9'],
  ['graph', `${GRAPHIC}\\u{a0}\\u{2007}\\u{202f}`],
  ['lower', '\\p{Lowercase}'],
  ['print', `${GRAPHIC}\\p{Zs}`],
  ['punct', '\\p{P}\\p{S}'],
  ['space', `\\t-\\r ${BLANKS}\\u{2028}\\u{2029}`],
  ['upper', '\\p{Uppercase}'],
  ['xdigit', '0-9A-Fa-f'],
]);

/**
 * Decodes bytes into a string for a RegExp to match. Each invalid byte becomes a lone surrogate (0xFF gives U+DCFF), so
 * `encodeLossless` can restore the exact bytes. If `utf8` is false, every non-ASCII byte counts as invalid.
 */
export function decodeLossless(bytes: ByteString, utf8: boolean): string {
  if (isAscii(bytes)) return bytes;
  const buffer = utf8 ? toBuffer(bytes) : undefined;
  if (buffer && isUtf8(buffer)) return buffer.toString();
  return escapeInvalidBytes(bytes, utf8);
}

function escapeInvalidBytes(bytes: ByteString, utf8: boolean): string {
  const units = Buffer.allocUnsafe(bytes.length * 2);
  let length = 0;
  for (let index = 0; index < bytes.length; ) {
    const lead = bytes.charCodeAt(index);
    const codePoint = utf8 || lead < 0x80 ? codePointAt(bytes, index) : INVALID;
    const isInvalid = codePoint === INVALID || codePoint > 0x10ffff;
    if (isInvalid || codePoint <= 0xffff)
      length = units.writeUInt16LE(isInvalid ? SURROGATE_ESCAPE_BASE + lead : codePoint, length);
    else length += units.write(String.fromCodePoint(codePoint), length, 'utf16le');
    index += isInvalid ? 1 : sequenceLength(lead);
  }
  return units.toString('utf16le', 0, length);
}

/** Converts a string from `decodeLossless` back into the original bytes. */
export function encodeLossless(text: string): ByteString {
  if (isAscii(text)) return text as ByteString;
  // Encoding as latin1 keeps the low 8 bits, which turns a lone surrogate such as U+DCFF back into the byte 0xFF.
  return text.replace(/(\p{Cs}+)|\P{Cs}+/gu, (run, invalid?: string) =>
    Buffer.from(run, invalid ? 'latin1' : 'utf8').toString('latin1'),
  ) as ByteString;
}

/** Escapes a character for RegExp source: `a` gives `\u{61}`. The result is valid both inside and outside `[...]`. */
export function escapeCharacter(character: string): string {
  return `\\u{${character.codePointAt(0)?.toString(16)}}`;
}
