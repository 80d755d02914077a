/**
 * A notation for arbitrary bytes in tests and golden files: «ff» represents the byte 0xff, and all other text is UTF-8.
 */
import { isUtf8 } from 'node:buffer';

const RAW_BYTE = /«([\da-f]{2})»/;

export function hasRawBytes(text: string): boolean {
  return RAW_BYTE.test(text);
}

/** Converts text to bytes, decoding the «xx» notation: `a«ff»` gives the bytes 0x61 0xff. */
export function bytesOf(text: string): Buffer {
  return Buffer.concat(text.split(RAW_BYTE).map((part, index) => Buffer.from(part, index % 2 ? 'hex' : 'utf8')));
}

/** Converts bytes to text, writing each byte that is not valid UTF-8 as «xx». This is the inverse of `bytesOf`. */
export function notate(output: Uint8Array): string {
  const bytes = Buffer.from(output);
  if (isUtf8(bytes)) return bytes.toString();
  let text = '';
  for (let index = 0; index < bytes.length; ) {
    const length = [1, 2, 3, 4].find((each) => isUtf8(bytes.subarray(index, index + each)));
    text += length ? bytes.toString('utf8', index, index + length) : `«${bytes.toString('hex', index, index + 1)}»`;
    index += length ?? 1;
  }
  return text;
}

/** Splits a command line at spaces, except inside single quotes: `-e 'a b'` gives `['-e', 'a b']`. */
export function splitArguments(line: string): string[] {
  return (line.match(/(?:'[^']*'|[^ '])+/g) ?? []).map((word) => word.replace(/'([^']*)'/g, '$1'));
}
