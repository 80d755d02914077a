/** Applies the flags, width and precision of a directive such as `%-8.3s`, following the rules of C's `printf`. */

import { type ByteString, toBytes } from '../bytes/byte-string.ts';
import { UsageError } from '../io/errors.ts';
import type { NumberLocalizer } from './numbers.ts';

const MAX_WIDTH = 1_000_000;
const ZERO = '0' as ByteString;

export interface FormatSpec {
  readonly flags: string;
  readonly width: number;
  readonly precision: number | undefined;
  /**
   * True if the precision is a dot with no digits, as in `%.Y`. `precision` is then 0, but a directive may choose
   * another default: scry prints nine decimal places for a time.
   */
  readonly hasBareDot: boolean;
  /** Adds the locale's separators to a decimal number. The added bytes count towards the width. */
  readonly localize?: NumberLocalizer;
}

/**
 * Parses a width or precision. Throws a UsageError above `MAX_WIDTH`, so that a typo cannot fill memory or the disk
 * with padding.
 */
export function parseFieldWidth(digits: string): number {
  const width = Number(digits);
  if (width > MAX_WIDTH)
    throw new UsageError(`a width or precision of ${digits} in the format exceeds the limit of ${MAX_WIDTH}`);
  return width;
}

export function parseFormatSpec(flags: string, width: string, precision: string | undefined): FormatSpec {
  return {
    flags,
    width: parseFieldWidth(width),
    precision: precision === undefined ? undefined : parseFieldWidth(precision),
    hasBareDot: precision === '',
  };
}

export function formatText(text: ByteString, spec: FormatSpec): ByteString {
  return padWithSpaces(text.slice(0, spec.precision), spec);
}

/** Formats a non-negative integer like printf's `%u`, `%o` or `%x`, depending on `radix`. */
export function formatNumber(value: number | bigint, spec: FormatSpec, radix = 10): ByteString {
  const { flags, precision } = spec;
  const isZero = Number(value) === 0;
  let digits = (isZero && precision === 0 ? '' : value.toString(radix)).padStart(precision ?? 0, '0');
  const showsRadix = flags.includes('#');
  if (showsRadix && radix === 8 && !digits.startsWith('0')) digits = `0${digits}`;
  const prefix = showsRadix && radix === 16 && !isZero ? '0x' : '';
  const text = ((radix === 10 && spec.localize) || toBytes)(digits);
  return precision === undefined ? padNumber(prefix, text, spec) : padWithSpaces(toBytes(prefix).concat(text), spec);
}

/** Adds a sign and padding to `digits`. The caller must already have applied the precision. */
export function formatSigned(isNegative: boolean, digits: string, spec: FormatSpec): ByteString {
  const { flags } = spec;
  const positiveSign = ['+', ' '].find((flag) => flags.includes(flag)) ?? '';
  return padNumber(isNegative ? '-' : positiveSign, (spec.localize ?? toBytes)(digits), spec);
}

function padNumber(prefix: string, digits: ByteString, spec: FormatSpec): ByteString {
  const usesZeros = spec.flags.includes('0') && !spec.flags.includes('-');
  return padWithSpaces(toBytes(prefix).concat(digits.padStart(usesZeros ? spec.width - prefix.length : 0, ZERO)), spec);
}

function padWithSpaces(text: ByteString, { flags, width }: FormatSpec): ByteString {
  return flags.includes('-') ? text.padEnd(width) : text.padStart(width);
}
