import { type ByteString, toBytes } from '@tools/core/bytes';
import { badValue, type Context, matchChoice } from '@tools/core/cli';
import { digitGrouper, humanSize, type Locale, parseSize, sizePrefix } from '@tools/core/text';
import type { Arguments } from '../flags.ts';

export type SizeFormat = (bytes: number) => ByteString;

export interface SizeUnits {
  /** For a file's length. */
  readonly formatSize: SizeFormat;
  /** For the space it takes: `-s` and the total line. */
  readonly formatSpace: SizeFormat;
}

export function sizeUnits(options: Arguments['options'], { env, locale }: Context): SizeUnits {
  const asked = options['block-size'];
  if (asked !== undefined) {
    const format = parseUnit(asked, locale);
    if (!format) throw badValue('--block-size', asked, 'a size such as 512, K or MB');
    return { formatSize: format, formatSpace: format };
  }
  const forBoth = env('LS_BLOCK_SIZE') ?? env('BLOCK_SIZE');
  const unit = forBoth ?? env('BLOCKSIZE');
  const format = (unit && parseUnit(unit, locale)) || inUnitsOf(env('POSIXLY_CORRECT') === undefined ? 1024 : 512);
  return {
    formatSize: forBoth === undefined ? String : format,
    formatSpace: options.kibibytes ? inUnitsOf(1024) : format,
  };
}

/** A unit without a number, such as `K`, is shown after each size. A leading apostrophe groups the digits. */
function parseUnit(text: ByteString, locale: Locale): SizeFormat | undefined {
  const unit = text.replace(/^'/, '');
  const word = matchChoice(unit, ['human-readable', 'si']);
  if (word) return (bytes) => toBytes(humanSize(bytes, word === 'si' ? 1000 : 1024));
  const size = parseSize(unit);
  if (!size || size.bytes === 0 || size.bytes >= 2 ** 64) return undefined;
  const suffix = /^\d/.test(unit) ? '' : toBytes(sizePrefix(size.power, size.base)).concat(unit.slice(1));
  const amount = inUnitsOf(size.bytes);
  const group = unit === text ? undefined : digitGrouper(locale);
  return (bytes) => (group?.(amount(bytes)) ?? amount(bytes)).concat(suffix);
}

function inUnitsOf(unit: number): SizeFormat {
  return (bytes) => String(Math.ceil(bytes / unit));
}
