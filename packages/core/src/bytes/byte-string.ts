import { isUtf8 } from 'node:buffer';

/**
 * Bytes held in a string, one to a character (Node's `latin1`).
 *
 * Arguments, file names and output all take this form. It keeps names that are not UTF-8 intact, sorts in byte order,
 * and costs half of what a Buffer for each name would.
 */
export type ByteString = string;

const NON_ASCII = /[^\0-\x7f]/;

export function isAscii(text: string): boolean {
  return !NON_ASCII.test(text);
}

/** The UTF-8 bytes of ordinary text. */
export function toBytes(text: string): ByteString {
  return isAscii(text) ? text : Buffer.from(text).toString('latin1');
}

/** Bytes read as UTF-8. Lossy: whatever is invalid becomes U+FFFD. */
export function toText(bytes: ByteString): string {
  return isAscii(bytes) ? bytes : toBuffer(bytes).toString();
}

export function isValidUtf8(bytes: ByteString): boolean {
  return isAscii(bytes) || isUtf8(toBuffer(bytes));
}

export function toBuffer(bytes: ByteString): Buffer {
  return Buffer.from(bytes, 'latin1');
}

export function compareBytes(a: ByteString, b: ByteString): number {
  return a < b ? -1 : a > b ? 1 : 0;
}
