/** As in GNU, letters match without case if they have the same capital. */
import { isAscii } from '@tools/core/bytes';

/** Letters that share a capital with another, so that changing case back and forth does not find them. */
const THIRD_CASES = [
  ...'\xb5\u01c5\u01c8\u01cb\u01f2\u0345\u03c2\u03d0\u03d1\u03d5\u03d6\u03f0\u03f1\u03f5\u1e9b\u1fbe',
];

export function casesOf(char: string): string[] {
  const capital = capitalOf(char);
  const others = [capital.toLowerCase(), ...(isAscii(char) ? [] : THIRD_CASES)];
  return [...new Set([char, capital, ...others.filter((other) => capitalOf(other) === capital)])];
}

/** The one case that stands for all of a letter's. Nothing beyond ASCII is taken for a letter of ASCII. */
export function foldCase(char: string): string {
  const capital = capitalOf(char);
  if (isAscii(capital) !== isAscii(char)) return char;
  const small = capital.toLowerCase();
  return capitalOf(small) === capital ? small : capital;
}

function capitalOf(char: string): string {
  const capital = char.toUpperCase();
  if (capital.length === char.length) return capital;
  // JavaScript makes two capitals of a Greek letter with an iota below. Its single one is 8 or 9 places on.
  const near = [8, 9].map((distance) => String.fromCodePoint((char.codePointAt(0) ?? 0) + distance));
  return near.find((other) => other.toLowerCase() === char) ?? char;
}
