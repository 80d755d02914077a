/**
 * Order as glibc gives it. ICU knows each language's letters, accents and case. The two differ over symbols, which
 * glibc skips unless two texts are otherwise the same, and over how such ties are settled.
 */

import { type ByteString, compareBytes, toText } from '../bytes/byte-string.ts';
import { catching } from '../io/errors.ts';
import type { Locale } from './locale.ts';

export type Comparator<Item> = (a: Item, b: Item) => number;

/** Not currency signs, nor the symbols that stand for letters, such as ™. */
const SYMBOL = '(?![\\u2100-\\u214f\\u249c-\\u24e9\\u3200-\\u33ff\\u{1f100}-\\u{1f2ff}])[\\p{Sk}\\p{Sm}\\p{So}]';
const IGNORABLE = `(?:[\\p{P}\\p{Z}\\p{Cc}\\p{Cf}]|${SYMBOL})`;
const MAY_HOLD_SYMBOL = /[+<=>^`|~\x80-\xff]/;

/** The locale's order. Only identical bytes compare as equal. */
export function collator({ collation }: Locale): Comparator<ByteString> {
  const byLetters = collation && catching(RangeError, () => icuOrder(collation, 'base'));
  if (!byLetters) return compareBytes;
  const symbols = new RegExp(SYMBOL, 'gu');
  // ICU skips punctuation and spaces itself.
  const withoutSymbols = (bytes: ByteString): string =>
    MAY_HOLD_SYMBOL.test(bytes) ? toText(bytes).replace(symbols, '') : bytes;
  let settleTie: Comparator<string> | undefined;
  return (a, b) => {
    const order = a === b ? 0 : byLetters(withoutSymbols(a), withoutSymbols(b));
    if (order !== 0 || a === b) return order;
    settleTie ??= tieOrder(collation, symbols);
    return settleTie(toText(a), toText(b)) || compareBytes(a, b);
  };
}

function icuOrder(language: string, sensitivity: 'base' | 'accent' | 'variant'): Comparator<string> {
  return new Intl.Collator(language, { ignorePunctuation: true, sensitivity }).compare;
}

/** For texts with the same letters: accents decide, then case, then which symbols stand where. */
function tieOrder(language: string, symbols: RegExp): Comparator<string> {
  const [byAccents, byCase] = [icuOrder(language, 'accent'), icuOrder(language, 'variant')];
  const ignorable = new RegExp(IGNORABLE, 'uy');
  // Comparing accents, glibc misses a digit that stands two places before a letter, which puts `1_a` before `_1a`.
  const missedDigit = /[\p{N}\p{Sc}](?=\P{L}\p{L})/gu;
  const countMissed = (text: string): number => text.length - text.replace(missedDigit, '').length;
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
    return byAccents(first, second) || countMissed(b) - countMissed(a) || byCase(first, second) || bySymbols(a, b);
  };
}
