import { type ByteString, toBytes } from '../bytes/byte-string.ts';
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
      return withBackslashes(name, quoting, utf8 ? toBytes('‘') : mark, utf8 ? toBytes('’') : mark);
    }
  }
}

/** A name that is safe on a terminal and can be pasted into a shell; quoted only if it has to be. */
export function quoteName(name: ByteString, utf8: boolean): ByteString {
  return quote(name, { style: 'shell-escape', utf8 });
}

/** Something the user typed, always quoted, for a message. */
export function quoteValue(value: ByteString): ByteString {
  return quote(value, { style: 'shell-escape-always', utf8: true });
}

/** A name as it is if all of it can be printed, and quoted otherwise. */
export function quoteIfUnprintable(name: ByteString, utf8: boolean): ByteString {
  return isPrintable(name, utf8) ? name : quoteName(name, utf8);
}

export function isPrintable(name: ByteString, utf8: boolean): boolean {
  return isPrintableAscii(name) || characters(name, utf8).every(canPrint);
}

/** Puts a question mark in the place of each character that cannot be printed. */
export function maskUnprintable(name: ByteString, utf8: boolean): ByteString {
  if (isPrintableAscii(name)) return name;
  return characters(name, utf8)
    .map((character) => (canPrint(character) ? character.bytes : '?'))
    .join('');
}

function canPrint({ codePoint }: Character): boolean {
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
  if (name.includes("'") && !UNFIT_FOR_DOUBLE_QUOTES.test(name) && isPrintable(name, utf8)) return `"${name}"`;
  const escapes = style.startsWith('shell-escape');
  let quoted = "'";
  let inEscapes = false;
  for (const character of characters(name, utf8)) {
    const needsEscape = escapes && !canPrint(character);
    if (needsEscape) quoted += (inEscapes ? '' : "'$'") + escapeSequence(character);
    else if (character.bytes === "'") quoted += "'\\''";
    else quoted += (inEscapes ? "''" : '') + character.bytes;
    inEscapes = needsEscape;
  }
  return `${quoted}'`;
}

function withBackslashes(name: ByteString, { utf8, special = '' }: Quoting, open: string, close: string): ByteString {
  if (ORDINARY.test(name)) return open + name + close;
  const escaped = characters(name, utf8).map((character) => {
    const { bytes } = character;
    if (!canPrint(character)) return escapeSequence(character);
    return bytes === '\\' || bytes === close || special.includes(bytes) ? `\\${bytes}` : bytes;
  });
  return open + escaped.join('') + close;
}

function escapeSequence({ bytes }: Character): string {
  const letter = Object.keys(C_ESCAPES).find((each) => C_ESCAPES[each] === bytes);
  return letter
    ? `\\${letter}`
    : bytes.replace(/./gs, (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`);
}
