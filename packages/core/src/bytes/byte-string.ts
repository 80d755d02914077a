import { isUtf8 } from 'node:buffer';

declare const HOLDS_BYTES: unique symbol;

/** Literals that are the same as text and as bytes, and too common to be worth marking. */
type PlainLiteral = '' | '\0' | '\t' | '\n' | ' ' | '-' | '.' | '/' | ':' | '?';

/**
 * Bytes held in a string, one to a character (Node's `latin1`). That keeps names which are not UTF-8 intact, sorts in
 * byte order, and costs half of what a Buffer for each name would.
 *
 * What is cut from one is a ByteString again (see `methods.d.ts`), but `+` gives a plain string: join with `concat`, or
 * with the template tag `b`.
 */
export type ByteString = (string & { readonly [HOLDS_BYTES]: true }) | PlainLiteral;

/** Any string but a ByteString. */
export type Text = string & { readonly [HOLDS_BYTES]?: never };

const NON_ASCII = /[^\0-\x7f]/;

export function isAscii(text: string): boolean {
  return !NON_ASCII.test(text);
}

/** The UTF-8 bytes of ordinary text. */
export function toBytes(text: Text): ByteString {
  return isAscii(text) ? (text as string as ByteString) : Buffer.from(text).toString('latin1');
}

/** Bytes read as UTF-8. Lossy: whatever is invalid becomes U+FFFD. */
export function toText(bytes: ByteString): string {
  return isAscii(bytes) ? bytes : toBuffer(bytes).toString();
}

/** A byte string literal, as in Python or Rust. It checks its text on every call, so hot loops use `concat`. */
export function b(texts: TemplateStringsArray, ...values: ReadonlyArray<ByteString | number | bigint>): ByteString {
  return texts.map((text, index) => toBytes(text) + (values[index] ?? '')).join('') as ByteString;
}

/** One byte, from the low eight bits of a number. */
export function byteOf(value: number): ByteString {
  return String.fromCharCode(value & 0xff) as ByteString;
}

export function isValidUtf8(bytes: ByteString): boolean {
  return isAscii(bytes) || isUtf8(toBuffer(bytes));
}

export function toBuffer(bytes: ByteString): Buffer {
  return Buffer.from(bytes, 'latin1');
}

/** A buffer in shared memory, which goes to another thread without being copied. */
export function toSharedBuffer(bytes: ByteString): Buffer {
  const buffer = Buffer.from(new SharedArrayBuffer(bytes.length));
  buffer.write(bytes, 'latin1');
  return buffer;
}

export function compareBytes(a: ByteString, b: ByteString): number {
  if (a < b) return -1;
  return a > b ? 1 : 0;
}

/** `toLowerCase` would also change bytes that are parts of UTF-8. */
export function lowerAscii(bytes: ByteString): ByteString {
  return bytes.replace(/[A-Z]+/g, (letters) => letters.toLowerCase() as ByteString);
}
