/** The flags and count parsing that cchead and cctail share. */

import { type ByteString, b } from '../bytes/byte-string.ts';
import type { Options } from '../cli/arguments.ts';
import { lineEndOf, ZERO_TERMINATED_FLAG } from '../cli/shared-flags.ts';
import { badValue } from '../cli/values.ts';
import { parseSize } from '../text/sizes.ts';
import type { Amount } from './extract.ts';

export const COUNT_NOTE =
  'NUM may have a multiplier suffix: b (512), K, M, G, ... (powers of 1024), or kB, MB, GB, ... (powers of 1000).';

export const HEADER_FLAGS = {
  quiet: {
    short: 'q',
    aliases: ['silent'],
    sets: { headers: 'never' },
    help: 'never print a header with the file name',
  },
  verbose: { short: 'v', sets: { headers: 'always' }, help: 'print a header with the file name, even for one file' },
  ...ZERO_TERMINATED_FLAG,
} as const;

type AmountOptions = Options<typeof HEADER_FLAGS> & {
  readonly unit?: 'lines' | 'bytes';
  readonly lines?: ByteString;
  readonly bytes?: ByteString;
};

export interface SignedAmount extends Amount {
  /** The sign typed before the count: `+`, `-` or an empty string. */
  readonly sign: string;
}

/** Parses the value of `-n` or `-c`, such as `-5` or `2K`. The default is 10 lines. Throws a UsageError if invalid. */
export function parseAmount(options: AmountOptions): SignedAmount {
  const { unit = 'lines' } = options;
  const text = options[unit] ?? b`10`;
  const [, sign = '', size = '', blocks] = /^([+-]?)\s*(.*?)(b?)$/s.exec(text) ?? [];
  // The suffix `b` means 512-byte blocks. Unlike `parseSize`, GNU head and tail reject lower-case `g` and `t`.
  const count = blocks ? /^\d*$/.test(size) && Number(size || 1) * 512 : !/[gt]/.test(size) && parseSize(size)?.bytes;
  if (typeof count !== 'number') throw badValue(`--${unit}`, text, `a number of ${unit}`);
  return { count, sign, delimiter: unit === 'bytes' ? undefined : lineEndOf(options).charCodeAt(0) };
}
