import { type ByteString, compareBytes, toText } from '../io/bytes.ts';
import { attempt } from '../io/errors.ts';
import type { Locale } from './locale.ts';

export type Comparator<Item> = (a: Item, b: Item) => number;

/** The locale's order. Only identical bytes compare as equal. */
export function collator({ collation }: Locale): Comparator<ByteString> {
  const order = collation && attempt(() => new Intl.Collator(collation, { ignorePunctuation: true }));
  if (!order) return compareBytes;
  return (a, b) => (a === b ? 0 : order.compare(toText(a), toText(b)) || compareBytes(a, b));
}
