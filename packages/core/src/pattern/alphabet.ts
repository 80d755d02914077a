/** How bytes are put to a Unicode regular expression. */
import { type ByteString, isAscii, toBuffer, toText } from '../io/bytes.ts';
import { characters, INVALID } from '../text/utf8.ts';

/** A byte that is no character becomes the lone surrogate this far above it, which no valid text holds. */
export const STRAY_BYTES = 0xdc00;

const GRAPHIC = '\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}\\p{Cf}\\p{Co}';
const WIDE_BLANKS = '\\u{1680}\\u{2000}-\\u{2006}\\u{2008}-\\u{200a}\\u{205f}\\u{3000}';

/** The POSIX character classes, as the inside of a bracket. */
export const CHARACTER_CLASSES: ReadonlyMap<string, string> = new Map([
  ['alnum', '\\p{Alphabetic}\\p{Nd}'],
  ['alpha', '\\p{Alphabetic}'],
  ['blank', `\\t ${WIDE_BLANKS}`],
  ['cntrl', '\\p{Cc}\\u{2028}\\u{2029}'],
  ['digit', '0-9'],
  ['graph', `${GRAPHIC}\\u{a0}\\u{2007}\\u{202f}`],
  ['lower', '\\p{Lowercase}'],
  ['print', `${GRAPHIC}\\p{Zs}`],
  ['punct', '\\p{P}\\p{S}'],
  ['space', `\\t-\\r ${WIDE_BLANKS}\\u{2028}\\u{2029}`],
  ['upper', '\\p{Uppercase}'],
  ['xdigit', '0-9A-Fa-f'],
]);

/** Text for a regular expression to match. Unlike `toText`, it loses nothing. */
export function toMatchable(bytes: ByteString, utf8: boolean): string {
  if (isAscii(bytes)) return bytes;
  const text = toBuffer(bytes).toString();
  if (utf8 && !text.includes('\ufffd')) return text;
  return characters(bytes, utf8)
    .map(({ bytes, codePoint }) => (codePoint === INVALID || codePoint > 0x10ffff ? toStrays(bytes) : toText(bytes)))
    .join('');
}

export function fromMatchable(text: string): ByteString {
  if (isAscii(text)) return text;
  return text.replace(/(\p{Cs})|\P{Cs}+/gu, (run, stray?: string) =>
    stray ? String.fromCharCode(stray.charCodeAt(0) - STRAY_BYTES) : Buffer.from(run).toString('latin1'),
  );
}

/** A character as an expression that matches just it, inside a bracket or out. */
export function literal(character: string): string {
  return `\\u{${character.codePointAt(0)?.toString(16)}}`;
}

function toStrays(bytes: ByteString): string {
  return bytes.replace(/./gs, (byte) => String.fromCharCode(STRAY_BYTES + byte.charCodeAt(0)));
}
