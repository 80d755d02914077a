import { type ByteString, toBytes } from '../bytes/byte-string.ts';
import { catching } from '../io/errors.ts';
import type { Locale } from './locale.ts';

/** Rewrites a number such as `1234.5` as a locale has it. */
export type NumberLocalizer = (number: string) => ByteString;

/** Puts the locale's separator between thousands, and so needs its decimal point too. Leading zeros are not grouped. */
export function digitGrouper({ numbers }: Locale): NumberLocalizer {
  const format =
    numbers &&
    catching(RangeError, () => new Intl.NumberFormat(numbers, { numberingSystem: 'latn', useGrouping: true }));
  if (!format) return toBytes;
  const point = format.format(0.5).charAt(1);
  const group = (digits: string): string => format.format(BigInt(digits));
  return (number) => toBytes(number.replace('.', point).replace(/(?<=^0*)[1-9]\d*/, group));
}
