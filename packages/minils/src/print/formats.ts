/** The functions that write sizes and times, made from the settings that describe them. */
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
  readonly space: SizeFormat;
  /** `usualWidth` is the width that a missing time is padded to. */
  readonly time: { readonly format: TimeFormat; readonly usualWidth: number };
}

/** Half of the average Gregorian year. */
const SIX_MONTHS = 15_778_476n * NANOSECONDS_PER_SECOND;

export function formatsFor({ sizeUnit, spaceUnit, timeStyle }: Settings, context: Context): Formats {
  const [size, space] = [sizeFormat(sizeUnit, context.locale), sizeFormat(spaceUnit, context.locale)];
  return { size, space, time: timeFormatOf(timeStyle, context) };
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
      // The file may have been written since the listing began.
      if (time > now) {
        now = host.now();
        sixMonthsAgo = now - SIX_MONTHS;
      }
      return (time > sixMonthsAgo && time < now ? recent : old)(time);
    },
  };
}
