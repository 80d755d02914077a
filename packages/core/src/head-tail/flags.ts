/** What cchead and cctail have in common on the command line. */

import { type ByteString, b } from '../bytes/byte-string.ts';
import type { Options } from '../cli/arguments.ts';
import { lineEndOf, ZERO_TERMINATED_FLAG } from '../cli/shared-flags.ts';
import { badValue } from '../cli/values.ts';
import { parseSize } from '../text/sizes.ts';
import type { Amount } from './extract.ts';

export const COUNT_NOTE =
  'NUM may end in b (512), in K, M, G, ... (powers of 1024), or in kB, MB, GB, ... (powers of 1000).';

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
  /** `+`, `-` or nothing. */
  readonly sign: string;
}

/** Ten lines, unless `-n` or `-c` says otherwise. */
export function parseAmount(options: AmountOptions): SignedAmount {
  const { unit = 'lines' } = options;
  const text = options[unit] ?? b`10`;
  const [, sign = '', size = '', blocks] = /^([+-]?)\s*(.*?)(b?)$/s.exec(text) ?? [];
  const count = blocks ? /^\d*$/.test(size) && Number(size || 1) * 512 : !/[gt]/.test(size) && parseSize(size)?.bytes;
  if (typeof count !== 'number') throw badValue(`--${unit}`, text, `a number of ${unit}`);
  return { count, sign, delimiter: unit === 'bytes' ? undefined : lineEndOf(options).charCodeAt(0) };
}
