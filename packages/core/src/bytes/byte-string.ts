import { isUtf8 } from 'node:buffer';

declare const HOLDS_BYTES: unique symbol;

/** Common ASCII literals that are accepted as ByteStrings without conversion, since their text and bytes are equal. */
type PlainLiteral = '' | '\0' | '\t' | '\n' | ' ' | '-' | '.' | '/' | ':' | '?';

/**
 * A sequence of bytes stored in a string, one byte per character (Node's `latin1` encoding). This preserves file names
 * that are not valid UTF-8, sorts in byte order, and costs half as much as a Buffer for each name.
 *
 * Methods such as `slice` and `split` return ByteStrings (see `methods.d.ts`), but `+` returns a plain string. To join
 * ByteStrings, use `concat` or the template tag `b`.
 */
export type ByteString = (string & { readonly [HOLDS_BYTES]: true }) | PlainLiteral;

/** Ordinary Unicode text. The type accepts any string except a ByteString. */
export type Text = string & { readonly [HOLDS_BYTES]?: never };

const NON_ASCII = /[^\0-\x7f]/;

export function isAscii(text: string): boolean {
  return !NON_ASCII.test(text);
}

/** Encodes text as UTF-8 bytes. */
export function toBytes(text: Text): ByteString {
  return isAscii(text) ? (text as string as ByteString) : Buffer.from(text).toString('latin1');
}

/** Decodes bytes as UTF-8. This is lossy: invalid sequences become U+FFFD. */
export function toText(bytes: ByteString): string {
  return isAscii(bytes) ? bytes : toBuffer(bytes).toString();
}

/**
 * A template tag that builds a ByteString, like `b"..."` in Python or Rust. The literal text is encoded as UTF-8 on
 * every call, so use `concat` in hot loops.
 */
export function b(texts: TemplateStringsArray, ...values: ReadonlyArray<ByteString | number | bigint>): ByteString {
  return texts.map((text, index) => toBytes(text) + (values[index] ?? '')).join('') as ByteString;
}

/** Returns a one-byte ByteString made from the low eight bits of `value`. */
export function byteOf(value: number): ByteString {
  return String.fromCharCode(value & 0xff) as ByteString;
}

export function isValidUtf8(bytes: ByteString): boolean {
  return isAscii(bytes) || isUtf8(toBuffer(bytes));
}

export function toBuffer(bytes: ByteString): Buffer {
  return Buffer.from(bytes, 'latin1');
}

/** Copies bytes into a Buffer backed by shared memory, which can be passed to another thread without another copy. */
export function toSharedBuffer(bytes: ByteString): Buffer {
  const buffer = Buffer.from(new SharedArrayBuffer(bytes.length));
  buffer.write(bytes, 'latin1');
  return buffer;
}

export function compareBytes(a: ByteString, b: ByteString): number {
  if (a < b) return -1;
  return a > b ? 1 : 0;
}

/** Converts only the letters A to Z to lower case. `toLowerCase` would corrupt the bytes of UTF-8 sequences. */
export function lowerAscii(bytes: ByteString): ByteString {
  return bytes.replace(/[A-Z]+/g, (letters) => letters.toLowerCase() as ByteString);
}
