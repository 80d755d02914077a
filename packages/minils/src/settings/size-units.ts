import { type ByteString, toBytes } from '@tools/core/bytes';
import { badValue, type Context, matchChoice } from '@tools/core/cli';
import { parseSize, sizePrefix } from '@tools/core/text';
import type { Arguments } from '../flags.ts';

/** How to print a size: in human-readable form (`1.5K`), or as a number of blocks of `bytes` bytes, rounded up. */
export type SizeUnit =
  | { readonly humanBase: 1000 | 1024 }
  | { readonly bytes: number; readonly suffix?: ByteString; readonly groupsDigits?: boolean };

export interface SizeUnits {
  /** The unit for file sizes, as in the size column of `-l`. */
  readonly sizeUnit: SizeUnit;
  /** The unit for disk usage, as shown by `-s` and the `total` line. */
  readonly diskUsageUnit: SizeUnit;
}

export function sizeUnits(options: Arguments['options'], { env }: Context): SizeUnits {
  const asked = options['block-size'];
  if (asked !== undefined) {
    const unit = parseUnit(asked);
    if (!unit) throw badValue('--block-size', asked, 'a size such as 512, K or MB');
    return { sizeUnit: unit, diskUsageUnit: unit };
  }
  const forBoth = env('LS_BLOCK_SIZE') ?? env('BLOCK_SIZE');
  const text = forBoth ?? env('BLOCKSIZE');
  const unit = (text && parseUnit(text)) || { bytes: env('POSIXLY_CORRECT') === undefined ? 1024 : 512 };
  return {
    sizeUnit: forBoth === undefined ? { bytes: 1 } : unit,
    diskUsageUnit: options.kibibytes ? { bytes: 1024 } : unit,
  };
}

/**
 * Parses a `--block-size` value, or returns undefined if it is invalid. A unit with no number, such as `K`, is also
 * printed after each size. A leading apostrophe turns on thousands separators.
 */
function parseUnit(text: ByteString): SizeUnit | undefined {
  const unit = text.replace(/^'/, '');
  const word = matchChoice(unit, ['human-readable', 'si']);
  if (word) return { humanBase: word === 'si' ? 1000 : 1024 };
  const size = parseSize(unit);
  if (!size || size.bytes === 0 || size.bytes >= 2 ** 64) return undefined;
  const suffix = /^\d/.test(unit) ? '' : toBytes(sizePrefix(size.power, size.base)).concat(unit.slice(1));
  return { bytes: size.bytes, suffix, groupsDigits: unit !== text };
}
