import { type ByteString, toBytes } from '../bytes/byte-string.ts';
import { catching } from '../io/errors.ts';
import type { Locale } from './locale.ts';

/** Rewrites a number such as `1234.5` or `1.5K` as a locale has it. */
export type NumberLocalizer = (number: string) => ByteString;

/** Gives the locale's decimal point and, if it `groups`, its separator between thousands. Leading zeros are not grouped. */
export function numberLocalizer({ numbers }: Locale, groups: boolean): NumberLocalizer {
  // Intl takes 20 ms to load, and English has a full stop everywhere but in Denmark.
  const format =
    numbers &&
    (groups || !/^en-(?!DK)/.test(numbers)) &&
    catching(RangeError, () => new Intl.NumberFormat(numbers, { numberingSystem: 'latn', useGrouping: true }));
  if (!format) return toBytes;
  const point = format.format(0.5).charAt(1);
  const group = (digits: string): string => (groups ? format.format(BigInt(digits)) : digits);
  return (number) => toBytes(number.replace('.', point).replace(/(?<=^0*)[1-9]\d*/, group));
}
