/** What cchead and cctail have in common on the command line and in their output. */

import type { ByteString } from '../bytes/byte-string.ts';
import type { Options } from '../cli/command.ts';
import type { Context } from '../cli/context.ts';
import { lineEndOf, ZERO_TERMINATED_FLAG } from '../cli/shared-flags.ts';
import { badValue } from '../cli/values.ts';
import { quoteIfUnprintable } from '../text/quote.ts';
import { parseSize } from '../text/sizes.ts';
import type { Amount } from './extract.ts';

export const COUNT_NOTE =
  'NUM may end in b (512), in K, M, G, ... (powers of 1024), or in kB, MB, GB, ... (powers of 1000).';

export const HEADER_FLAGS = {
  quiet: { short: 'q', aliases: ['silent'], sets: { headers: 'never' }, help: "never print files' names" },
  verbose: { short: 'v', sets: { headers: 'always' }, help: "always print files' names" },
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
  const text = options[unit] ?? '10';
  const [, sign = '', size = '', blocks] = /^([+-]?)\s*(.*?)(b?)$/s.exec(text) ?? [];
  const count = blocks ? /^\d*$/.test(size) && Number(size || 1) * 512 : !/[gt]/.test(size) && parseSize(size)?.bytes;
  if (typeof count !== 'number') throw badValue(`--${unit}`, text, `a number of ${unit}`);
  return { count, sign, delimiter: unit === 'bytes' ? undefined : lineEndOf(options).charCodeAt(0) };
}

/** Makes the function that announces a file with `==> name <==`. */
export function headerWriter(
  { headers }: AmountOptions,
  fileCount: number,
  context: Context,
): (path: ByteString) => void {
  const { stdout, locale } = context;
  let gap = '';
  return (path) => {
    if (headers === 'never' || (headers === undefined && fileCount < 2)) return;
    const name = stdout.isTerminal ? quoteIfUnprintable(path, locale.utf8) : path;
    stdout.write(`${gap}==> ${path === '-' ? 'standard input' : name} <==\n`);
    gap = '\n';
  };
}
