/** The flags, width and precision of a `printf` directive, applied as C applies them. */

import { type ByteString, toBytes } from '../bytes/byte-string.ts';
import { UsageError } from '../io/errors.ts';
import type { NumberLocalizer } from './numbers.ts';

const MAX_WIDTH = 1_000_000;
const ZERO = '0' as ByteString;

export interface FormatSpec {
  readonly flags: string;
  readonly width: number;
  readonly precision: number | undefined;
  /** A precision without digits, which is 0 unless the directive has a better idea. */
  readonly hasBareDot: boolean;
  /** For decimal numbers. The width counts the bytes that it adds. */
  readonly localize?: NumberLocalizer;
}

/** A slip of the finger must not fill the memory or the disk with padding. */
export function parseFieldWidth(digits: string): number {
  const width = Number(digits);
  if (width > MAX_WIDTH) throw new UsageError(`a width of ${digits} is past the limit of ${MAX_WIDTH}`);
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

/** A number that cannot be negative. */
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

/** Digits that are already as precise as they should be, with their sign. */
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
