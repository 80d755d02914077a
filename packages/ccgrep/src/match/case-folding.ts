/** Case folding for -i. As in GNU grep, two letters match if they have the same upper-case form. */
import { isAscii } from '@tools/core/bytes';

/**
 * Letters that are a third case form, besides the usual lower and upper case, such as final sigma `ς` beside `σ` and
 * `Σ`. They must be listed, because `toLowerCase` never produces them.
 */
const EXTRA_CASE_VARIANTS = [
  ...'\xb5\u01c5\u01c8\u01cb\u01f2\u0345\u03c2\u03d0\u03d1\u03d5\u03d6\u03f0\u03f1\u03f5\u1e9b\u1fbe',
];

/** Returns the characters that `char` matches when case is ignored, including itself: `a` gives `a` and `A`. */
export function casesOf(char: string): string[] {
  const upper = upperCaseOf(char);
  const others = [upper.toLowerCase(), ...(isAscii(char) ? [] : EXTRA_CASE_VARIANTS)];
  return [...new Set([char, upper, ...others.filter((other) => upperCaseOf(other) === upper)])];
}

/**
 * Returns one representative for all cases of a letter, normally the lower-case form. A non-ASCII letter never folds to
 * an ASCII one: `ſ` stays `ſ`, although its upper-case form is `S`.
 */
export function foldCase(char: string): string {
  const upper = upperCaseOf(char);
  if (isAscii(upper) !== isAscii(char)) return char;
  const lower = upper.toLowerCase();
  return upperCaseOf(lower) === upper ? lower : upper;
}

function upperCaseOf(char: string): string {
  const upper = char.toUpperCase();
  if (upper.length === char.length) return upper;
  // `toUpperCase` expands a Greek letter with an iota subscript to two letters (`ᾳ` gives `ΑΙ`). The single-letter form
  // (`ᾼ`) is 8 or 9 code points later.
  const near = [8, 9].map((distance) => String.fromCodePoint((char.codePointAt(0) ?? 0) + distance));
  return near.find((other) => other.toLowerCase() === char) ?? char;
}
