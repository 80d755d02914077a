/** Backslash escapes. echo, find, stat and `LS_COLORS` each read them a little differently. */
import { type ByteString, byteOf, toBytes } from '../bytes/byte-string.ts';

export interface EscapeSyntax {
  /** The digits of an octal escape. */
  readonly octal: RegExp;
  /** An `x` and the digits of a hexadecimal one. */
  readonly hex?: RegExp;
  /** Besides those of C. */
  readonly letters?: Readonly<Record<string, string>>;
  /** Whether `^A` is a control character too. */
  readonly hasCarets?: boolean;
  /** Whether `\c` drops all that follows it. */
  readonly stopsAtC?: boolean;
  /** What stands for any other escape. By default it stays as it is. */
  readonly unknown?: (sequence: ByteString) => ByteString;
}

interface Decoded {
  readonly bytes: ByteString;
  /** Whether a `\c` ended it. */
  readonly hasStopped: boolean;
}

/** The ASCII characters that a backslash and a letter stand for in C. */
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

/** Their rows in a manual. */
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
