import { type ByteString, toBytes } from '../bytes/byte-string.ts';
import { catching } from '../io/errors.ts';
import type { Locale } from './locale.ts';

/** Rewrites a decimal number for a locale: `1234.5` becomes `1.234,5` in German. */
export type NumberLocalizer = (number: string) => ByteString;

/**
 * Returns a function that inserts the locale's thousands separators into a number and uses the locale's decimal point.
 * Leading zeros are not grouped.
 */
export function digitGrouper({ numbers }: Locale): NumberLocalizer {
  const format =
    numbers &&
    catching(RangeError, () => new Intl.NumberFormat(numbers, { numberingSystem: 'latn', useGrouping: true }));
  if (!format) return toBytes;
  const point = format.format(0.5).charAt(1);
  const group = (digits: string): string => format.format(BigInt(digits));
  return (number) => toBytes(number.replace('.', point).replace(/(?<=^0*)[1-9]\d*/, group));
}
