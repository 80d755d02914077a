/** Quotes file names in the styles of GNU ls's `--quoting-style`. Error messages use the `shell-escape` style. */

import { type ByteString, b, type Text, toBytes, toText } from '../bytes/byte-string.ts';
import { C_ESCAPES } from './escapes.ts';
import { type Character, characters } from './utf8.ts';
import { characterWidth, isPrintableAscii, UNPRINTABLE } from './width.ts';

export const QUOTING_STYLES = [
  'literal',
  'shell',
  'shell-always',
  'shell-escape',
  'shell-escape-always',
  'c',
  'c-maybe',
  'escape',
  'locale',
  'clocale',
] as const;

export type QuotingStyle = (typeof QUOTING_STYLES)[number];

export interface Quoting {
  readonly style: QuotingStyle;
  readonly utf8: boolean;
  /** Extra characters to quote or escape because they have a meaning in the output, such as `:` in an ls heading. */
  readonly special?: string;
}

const ORDINARY = /^[\w%+,./-]+$/;
const SHELL_SPECIAL = /[\t\n\r !"$&'()*;<=>?[\\^`|]|^[#~]|^[{}]$/;
/**
 * A name with an apostrophe is normally shown in double quotes, as in `"it's"`. This matches the characters that
 * prevent that, so that the name gets single quotes instead.
 */
const UNFIT_FOR_DOUBLE_QUOTES = /[!"$&()*;<=>?[\\^`|{}]|.[#~]/s;

export function quote(name: ByteString, quoting: Quoting): ByteString {
  const { style, utf8 } = quoting;
  switch (style) {
    case 'literal':
      return name;
    case 'shell':
    case 'shell-escape':
      return needsShellQuotes(name, quoting) ? inShellQuotes(name, quoting) : name;
    case 'shell-always':
    case 'shell-escape-always':
      return inShellQuotes(name, quoting);
    case 'escape':
      return withBackslashes(name, quoting, '', '');
    case 'c':
      return withBackslashes(name, quoting, '"', '"');
    case 'c-maybe': {
      const isPlain = isPrintable(name, utf8) && !name.includes('"') && !hasSpecial(name, quoting);
      return isPlain ? name : withBackslashes(name, { style, utf8 }, '"', '"');
    }
    case 'locale':
    case 'clocale': {
      const mark = style === 'locale' ? "'" : '"';
      return withBackslashes(name, quoting, utf8 ? '‘' : mark, utf8 ? '’' : mark);
    }
  }
}

/** Quotes a file name for a message, only if necessary. The result is safe to print and to paste into a shell. */
export function quoteName(name: ByteString, utf8: boolean): string {
  return toText(quote(name, { style: 'shell-escape', utf8 }));
}

/** Quotes a value that the user typed, for use in a message. Unlike `quoteName`, it always adds quotes. */
export function quoteValue(value: ByteString): string {
  return toText(quote(value, { style: 'shell-escape-always', utf8: true }));
}

export function isPrintable(name: ByteString, utf8: boolean): boolean {
  return isPrintableAscii(name) || characters(name, utf8).every(canPrint);
}

export function canPrint({ codePoint }: Character): boolean {
  return characterWidth(codePoint) !== UNPRINTABLE;
}

function hasSpecial(name: ByteString, { special = '' }: Quoting): boolean {
  return [...special].some((character) => name.includes(character));
}

function needsShellQuotes(name: ByteString, quoting: Quoting): boolean {
  if (ORDINARY.test(name)) return false;
  if (name === '' || SHELL_SPECIAL.test(name) || hasSpecial(name, quoting)) return true;
  return quoting.style === 'shell-escape' && !isPrintable(name, quoting.utf8);
}

/**
 * Quotes a name for a shell. The `shell-escape` styles write unprintable characters as `$'...'` escapes. For example,
 * `a`, a newline and `b` become `'a'$'\n''b'`.
 */
function inShellQuotes(name: ByteString, { style, utf8 }: Quoting): ByteString {
  if (name.includes("'") && !UNFIT_FOR_DOUBLE_QUOTES.test(name) && isPrintable(name, utf8)) return b`"${name}"`;
  const escapes = style.startsWith('shell-escape');
  let wasEscaped = false;
  const pieces = characters(name, utf8).map((character) => {
    const isEscaped = escapes && !canPrint(character);
    const isSwitch = isEscaped !== wasEscaped;
    wasEscaped = isEscaped;
    if (isEscaped) return isSwitch ? b`'$'${escapeSequence(character)}` : escapeSequence(character);
    if (character.bytes === "'") return b`'\\''`;
    return isSwitch ? b`''${character.bytes}` : character.bytes;
  });
  return b`'${pieces.join('')}'`;
}

function withBackslashes(name: ByteString, { utf8, special = '' }: Quoting, open: Text, close: Text): ByteString {
  const [opening, closing] = [toBytes(open), toBytes(close)];
  if (ORDINARY.test(name)) return opening.concat(name, closing);
  const escaped = characters(name, utf8).map((character) => {
    const { bytes } = character;
    if (!canPrint(character)) return escapeSequence(character);
    return bytes === '\\' || bytes === closing || special.includes(bytes) ? b`\\${bytes}` : bytes;
  });
  return opening.concat(escaped.join(''), closing);
}

function escapeSequence({ bytes }: Character): ByteString {
  const letter = Object.keys(C_ESCAPES).find((each) => C_ESCAPES[each] === bytes);
  const octals = [...bytes].map((byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`);
  return toBytes(letter ? `\\${letter}` : octals.join(''));
}
