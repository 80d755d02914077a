/** Decodes backslash escapes. The rules differ between echo, find, stat and `LS_COLORS`, so callers pass their own. */
import { type ByteString, byteOf, toBytes } from '../bytes/byte-string.ts';

export interface EscapeSyntax {
  /** Matches the digits after the backslash in an octal escape, such as `101` in `\101`. */
  readonly octal: RegExp;
  /** Matches the text after the backslash in a hexadecimal escape, such as `x41` in `\x41`. */
  readonly hex?: RegExp;
  /** One-letter escapes to accept in addition to the standard C ones, such as `{ e: '\x1b' }` for `\e`. */
  readonly letters?: Readonly<Record<string, string>>;
  /** If true, caret notation is decoded: `^A` gives the control character 0x01. */
  readonly hasCarets?: boolean;
  /** If true, `\c` ends the text and everything after it is discarded. */
  readonly stopsAtC?: boolean;
  /** Returns the replacement for an unrecognised escape such as `\q`. By default the escape is kept unchanged. */
  readonly unknown?: (sequence: ByteString) => ByteString;
}

interface Decoded {
  readonly bytes: ByteString;
  /** True if decoding stopped early at a `\c` escape. */
  readonly hasStopped: boolean;
}

/** The one-character escapes of the C language, keyed by the character after the backslash. */
export const C_ESCAPES: Readonly<Record<string, string>> = {
  a: '\x07',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
  '\\': '\\',
};

/** The help rows that describe the standard C escapes. */
export const C_ESCAPE_HELP: ReadonlyArray<readonly [term: string, meaning: string]> = [
  ['\\n \\r \\t', 'newline, carriage return, tab'],
  ['\\a \\b \\f \\v', 'bell, backspace, form feed, vertical tab'],
  ['\\\\', 'backslash'],
];

const NEVER = /(?!)/;

export function decodeEscapes(text: ByteString, syntax: EscapeSyntax): Decoded {
  const { octal, hex = NEVER, hasCarets, stopsAtC } = syntax;
  const caret = hasCarets ? /\^[?-~]/ : NEVER;
  const tokens = new RegExp(String.raw`\\(?:(${octal.source})|(${hex.source})|.?)|(${caret.source})|.[^\\^]*`, 'gs');
  let bytes: ByteString = '';
  for (const match of text.matchAll(tokens)) {
    if (stopsAtC && match[0] === '\\c') return { bytes, hasStopped: true };
    bytes = bytes.concat(decodeToken(match, syntax));
  }
  return { bytes, hasStopped: false };
}

function decodeToken([token, octal, hex, control]: ByteMatch, { letters, unknown }: EscapeSyntax): ByteString {
  if (octal) return byteOf(Number.parseInt(octal, 8));
  if (hex) return byteOf(Number.parseInt(hex.slice(1) || '0', 16));
  if (control) return byteOf(control === '^?' ? 0x7f : control.charCodeAt(1) & 0x1f);
  if (!token.startsWith('\\')) return token;
  const character = letters?.[token.slice(1)] ?? C_ESCAPES[token.slice(1)];
  return character === undefined ? (unknown?.(token) ?? token) : toBytes(character);
}
