import type { ByteString } from '../bytes/byte-string.ts';

/** The bytes that a backslash and a letter stand for in C. */
export const C_ESCAPES: Readonly<Record<string, ByteString>> = {
  a: '\x07',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
  '\\': '\\',
};

/** The byte that the digits of an octal or hexadecimal escape stand for. */
export function byteFromDigits(digits: string, radix: 8 | 16): ByteString {
  return String.fromCharCode(Number.parseInt(digits, radix) & 0xff);
}
