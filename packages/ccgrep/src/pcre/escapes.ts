/**
 * Parses the escapes that represent one character (`\t`, `\x41`) or one class (`\d`, `\pL`), inside or outside
 * brackets. Each function expects the scanner to be just after the backslash.
 */
import type { Alphabet, CharacterClass } from './alphabet.ts';
import { escapeClass, propertyClass } from './classes.ts';
import type { Scanner } from './scanner.ts';
import { PatternError, unsupported } from './syntax.ts';

const CONTROLS: Readonly<Record<string, number>> = { a: 7, b: 8, t: 9, n: 10, f: 12, r: 13, e: 27 };

export function takeClass(scanner: Scanner, alphabet: Alphabet): CharacterClass | undefined {
  const [letter] = scanner.take(/[dhpsvw]/iy) ?? [];
  if (letter === undefined) return undefined;
  if (letter !== 'p' && letter !== 'P') return escapeClass(letter, alphabet);
  const [, single, caret, name = ''] = scanner.expect(
    /([a-z])|\{(\^?)([\w &:=-]+)\}/iy,
    `\\${letter} needs a Unicode property name, as in \\${letter}{L}`,
  );
  return { members: propertyClass(single ?? name), isNegated: (letter === 'P') !== Boolean(caret) };
}

/**
 * Parses a single-character escape such as `\t`, `\x41` or `\cA`, and returns its code point. Throws if it is invalid.
 */
export function takeCharacter(scanner: Scanner, alphabet: Alphabet): number {
  const [, braced, bare] = scanner.take(/(?:x\{|N\{U\+)([\da-fA-F]+)\}|x(?!\{)([\da-fA-F]{0,2})/y) ?? [];
  const hexadecimal = braced ?? bare;
  if (hexadecimal !== undefined) return alphabet.checked(Number.parseInt(`0${hexadecimal}`, 16));
  const octal = scanner.take(/o\{([0-7]+)\}|[0-7]{1,3}/y);
  if (octal) return alphabet.checked(Number.parseInt(octal[1] ?? octal[0], 8));
  const [, control] = scanner.take(/c([ -~])/y) ?? [];
  if (control !== undefined) return control.toUpperCase().charCodeAt(0) ^ 0x40;

  const [char] = scanner.expect(/./suy, 'the pattern ends in an unescaped backslash');
  if (!/[a-z]/i.test(char)) return char.codePointAt(0) as number;
  const code = CONTROLS[char];
  if (code !== undefined) return code;
  if (char === 'X') throw unsupported('\\X (a grapheme cluster)');
  if (char === 'C') throw unsupported('\\C (a single byte)');
  throw new PatternError(`\\${char} is not a valid escape here`);
}
