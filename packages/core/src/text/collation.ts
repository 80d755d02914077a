/**
 * Sorts strings in the same order as glibc's `strcoll`, using `Intl.Collator` (the ICU library).
 *
 * ICU supplies each language's rules for letters, accents and case. It differs from glibc in two ways, which this
 * module corrects: glibc ignores symbols such as `+` unless two strings are otherwise equal, and it breaks ties
 * differently. So strings are compared in two steps:
 *
 * 1. Compare letters and digits, ignoring case, accents, punctuation and symbols. In en-US this gives
 *    `aa` < `a_b` < `a-c` < `a+z`, as if they were `aa`, `ab`, `ac` and `az`.
 * 2. Break a tie by accents, then case, then the positions of punctuation and symbols: `a_b` < `ab` < `Ab`.
 */

import { type ByteString, compareBytes, toText } from '../bytes/byte-string.ts';
import { catching } from '../io/errors.ts';
import type { Locale } from './locale.ts';

export type Comparator<Item> = (a: Item, b: Item) => number;

/** Matches a symbol that glibc ignores when sorting. Currency signs and letter-like symbols (™) are excluded. */
const SYMBOL = '(?![\\u2100-\\u214f\\u249c-\\u24e9\\u3200-\\u33ff\\u{1f100}-\\u{1f2ff}])[\\p{Sk}\\p{Sm}\\p{So}]';
const IGNORABLE = `(?:[\\p{P}\\p{Z}\\p{Cc}\\p{Cf}]|${SYMBOL})`;
const MAY_CONTAIN_SYMBOL = /[+<=>^`|~\x80-\xff]/;

/**
 * Returns a comparator for the locale's sort order, or for byte order if the locale has none or is invalid. Two strings
 * compare as equal only if their bytes are identical.
 */
export function collator({ collation }: Locale): Comparator<ByteString> {
  const byLetters = collation && catching(RangeError, () => icuOrder(collation, 'base'));
  if (!byLetters) return compareBytes;
  const symbols = new RegExp(SYMBOL, 'gu');
  // Only symbols need to be removed here, because `ignorePunctuation` makes ICU skip punctuation and spaces.
  const withoutSymbols = (bytes: ByteString): string =>
    MAY_CONTAIN_SYMBOL.test(bytes) ? toText(bytes).replace(symbols, '') : bytes;
  let breakTie: Comparator<string> | undefined;
  return (a, b) => {
    const order = a === b ? 0 : byLetters(withoutSymbols(a), withoutSymbols(b));
    if (order !== 0 || a === b) return order;
    breakTie ??= tieOrder(collation, symbols);
    return breakTie(toText(a), toText(b)) || compareBytes(a, b);
  };
}

function icuOrder(language: string, sensitivity: 'base' | 'accent' | 'variant'): Comparator<string> {
  return new Intl.Collator(language, { ignorePunctuation: true, sensitivity }).compare;
}

/**
 * Returns a comparator for strings that have the same letters. It compares accents, then case, then the positions and
 * values of punctuation and symbols.
 */
function tieOrder(language: string, symbols: RegExp): Comparator<string> {
  const [byAccents, byCase] = [icuOrder(language, 'accent'), icuOrder(language, 'variant')];
  const ignorable = new RegExp(IGNORABLE, 'uy');
  // Reproduces a quirk that makes glibc sort `1_a` before `_1a`. When glibc compares accents, it skips a digit or
  // currency sign that is followed by one non-letter and then a letter, like the 1 in `1_a`. The string with more
  // skipped characters sorts first.
  const skippedDigit = /[\p{N}\p{Sc}](?=\P{L}\p{L})/gu;
  const countSkipped = (text: string): number => text.length - text.replace(skippedDigit, '').length;
  // Ranks the character at `index` for the final tie-break. The end of the string sorts first, then punctuation and
  // symbols in code order. Letters and digits sort last, and all rank equally.
  const weightAt = (text: string, index: number): number => {
    if (index === text.length) return -1;
    ignorable.lastIndex = index;
    return ignorable.test(text) ? text.charCodeAt(index) : 0x10000;
  };
  const bySymbols: Comparator<string> = (a, b) => {
    for (let index = 0; index < Math.max(a.length, b.length); index++) {
      const order = a[index] === b[index] ? 0 : weightAt(a, index) - weightAt(b, index);
      if (order !== 0) return order;
    }
    return 0;
  };
  return (a, b) => {
    const [first, second] = [a.replace(symbols, ''), b.replace(symbols, '')];
    return byAccents(first, second) || countSkipped(b) - countSkipped(a) || byCase(first, second) || bySymbols(a, b);
  };
}
