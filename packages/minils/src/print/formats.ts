/** Builds the functions that format sizes and times, from the `--block-size` and `--time-style` settings. */
import { type ByteString, toBytes } from '@tools/core/bytes';
import type { Context } from '@tools/core/cli';
import { digitGrouper, humanSize, type Locale } from '@tools/core/text';
import { localTimeZone, NANOSECONDS_PER_SECOND, type TimeFormat, timeFormat } from '@tools/core/time';
import type { SizeUnit } from '../settings/size-units.ts';
import type { Settings } from '../settings.ts';
import { relativeFormat } from './relative-time.ts';

type SizeFormat = (bytes: number) => ByteString;

export interface Formats {
  readonly size: SizeFormat;
  readonly diskUsage: SizeFormat;
  /** Formats a timestamp. `usualWidth` is the width to which the `?` for an unknown time is padded. */
  readonly time: { readonly format: TimeFormat; readonly usualWidth: number };
}

/** Half an average Gregorian year, in nanoseconds. By default, older times show the year instead of the time of day. */
const SIX_MONTHS = 15_778_476n * NANOSECONDS_PER_SECOND;

export function formatsFor({ sizeUnit, diskUsageUnit, timeStyle }: Settings, context: Context): Formats {
  const [size, diskUsage] = [sizeFormat(sizeUnit, context.locale), sizeFormat(diskUsageUnit, context.locale)];
  return { size, diskUsage, time: timeFormatOf(timeStyle, context) };
}

function sizeFormat(unit: SizeUnit, locale: Locale): SizeFormat {
  if ('humanBase' in unit) return (bytes) => toBytes(humanSize(bytes, unit.humanBase));
  const { suffix = '', groupsDigits } = unit;
  const group = groupsDigits ? digitGrouper(locale) : undefined;
  return (bytes) => {
    const amount = String(Math.ceil(bytes / unit.bytes));
    return (group?.(amount) ?? amount).concat(suffix);
  };
}

function timeFormatOf(style: Settings['timeStyle'], { env, host }: Context): Formats['time'] {
  if (!style) return { format: () => '?', usualWidth: 0 };
  if (style.kind === 'relative') return { format: relativeFormat(host.now, style.start), usualWidth: 0 };
  const zone = localTimeZone(env);
  const [old, recent] = [timeFormat(style.old, zone), timeFormat(style.recent, zone)];
  let now = style.start;
  let sixMonthsAgo = now - SIX_MONTHS;
  return {
    get usualWidth() {
      return old(0n).length;
    },
    format(time) {
      // If the time seems to be in the future, read the clock again: the file may have been written just now.
      if (time > now) {
        now = host.now();
        sixMonthsAgo = now - SIX_MONTHS;
      }
      return (time > sixMonthsAgo && time < now ? recent : old)(time);
    },
  };
}
