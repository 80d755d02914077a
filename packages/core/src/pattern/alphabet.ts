/** How bytes are put to a Unicode regular expression. */
import { isUtf8 } from 'node:buffer';
import { type ByteString, isAscii, toBuffer } from '../bytes/byte-string.ts';
import { UNICODE_BLANKS } from '../text/blanks.ts';
import { codePointAt, INVALID, sequenceLength } from '../text/utf8.ts';

/** A byte that is not a character becomes the lone surrogate this far above it, which no valid text holds. */
export const SURROGATE_ESCAPE_BASE = 0xdc00;

const GRAPHIC = '\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}\\p{Cf}\\p{Co}';
const BLANKS = [...UNICODE_BLANKS].map(escapeCharacter).join('');

/** The POSIX character classes, as the inside of a bracket. */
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

/** Text for a regular expression to match. Unlike `toText`, it loses nothing. */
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

export function encodeLossless(text: string): ByteString {
  if (isAscii(text)) return text as ByteString;
  // In latin1 an invalid byte keeps just its low byte.
  return text.replace(/(\p{Cs}+)|\P{Cs}+/gu, (run, invalid?: string) =>
    Buffer.from(run, invalid ? 'latin1' : 'utf8').toString('latin1'),
  ) as ByteString;
}

/** A character as an expression that matches just it, inside a bracket or out. */
export function escapeCharacter(character: string): string {
  return `\\u{${character.codePointAt(0)?.toString(16)}}`;
}
