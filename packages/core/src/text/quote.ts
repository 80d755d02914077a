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
  /** More characters to protect, because they mean something where the name will stand. */
  readonly special?: string;
}

const ORDINARY = /^[\w%+,./-]+$/;
const SHELL_SPECIAL = /[\t\n\r !"$&'()*;<=>?[\\^`|]|^[#~]|^[{}]$/;
/** What stops a name with an apostrophe from being shown in double quotes. */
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

/** A name for a message. It is safe on a terminal and can be pasted into a shell, and quoted only if it has to be. */
export function quoteName(name: ByteString, utf8: boolean): string {
  return toText(quote(name, { style: 'shell-escape', utf8 }));
}

/** Something that the user typed, for a message. It is always quoted. */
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
