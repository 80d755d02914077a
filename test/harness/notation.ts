/** Golden files are UTF-8 text, in which «ff» stands for a byte that is not. */
import { isUtf8 } from 'node:buffer';

const RAW_BYTE = /«([\da-f]{2})»/;

export function hasRawBytes(text: string): boolean {
  return RAW_BYTE.test(text);
}

export function bytesOf(text: string): Buffer {
  return Buffer.concat(text.split(RAW_BYTE).map((part, index) => Buffer.from(part, index % 2 ? 'hex' : 'utf8')));
}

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

/** Splits at spaces, except inside single quotes. */
export function splitArguments(line: string): string[] {
  return (line.match(/(?:'[^']*'|[^ '])+/g) ?? []).map((word) => word.replace(/'([^']*)'/g, '$1'));
}
