import { type ByteString, b } from '@tools/core/bytes';
import { badValue, type Context, matchChoice } from '@tools/core/cli';
import { localTimeZone, NANOSECONDS_PER_SECOND, type TimeFormat, timeFormat } from '@tools/core/time';
import { relativeFormat } from '../print/relative-time.ts';

export interface TimeStyle {
  readonly format: TimeFormat;
  /** The width that a missing time is padded to. */
  readonly usualWidth: number;
  readonly isRelative?: true;
}

type Formats = readonly [old: ByteString, recent?: ByteString];

const STYLES = {
  'full-iso': [b`%Y-%m-%d %H:%M:%S.%N %z`],
  'long-iso': [b`%Y-%m-%d %H:%M`],
  iso: [b`%Y-%m-%d `, b`%m-%d %H:%M`],
  locale: [b`%b %e  %Y`, b`%b %e %H:%M`],
} as const satisfies Record<string, Formats>;

/** Half of the average Gregorian year. */
const SIX_MONTHS = 15_778_476n * NANOSECONDS_PER_SECOND;

export function timeStyle(asked: ByteString | undefined, context: Context): TimeStyle {
  const style = withoutPosixPrefix(asked ?? context.env('TIME_STYLE') ?? b`locale`, context);
  if (style === 'relative') return { format: relativeFormat(context.host.now), usualWidth: 0, isRelative: true };
  const zone = localTimeZone(context.env);
  const [oldFormat, recentFormat = oldFormat] = formatsOf(style);
  const [old, recent] = [timeFormat(oldFormat, zone), timeFormat(recentFormat, zone)];
  let now = context.host.now();
  let sixMonthsAgo = now - SIX_MONTHS;
  return {
    get usualWidth() {
      return old(0n).length;
    },
    format(time) {
      // The file may have been written since the listing began.
      if (time > now) {
        now = context.host.now();
        sixMonthsAgo = now - SIX_MONTHS;
      }
      return (time > sixMonthsAgo && time < now ? recent : old)(time);
    },
  };
}

/** Such a style applies only outside the C locale. */
function withoutPosixPrefix(style: ByteString, { env }: Context): ByteString {
  if (!style.startsWith('posix-')) return style;
  const timeLocale = env('LC_ALL') || env('LC_TIME') || env('LANG') || 'C';
  return ['C', 'POSIX'].includes(timeLocale) ? b`locale` : style.replace(/^(?:posix-)+/, '');
}

function formatsOf(style: ByteString): Formats {
  const [old = '', recent = old, excess] = style.slice(1).split('\n');
  if (style.startsWith('+') && excess === undefined) return [old, recent];
  const name = matchChoice(style, Object.keys(STYLES) as Array<keyof typeof STYLES>);
  if (!name) throw badValue('--time-style', style, `one of ${Object.keys(STYLES).join(', ')}, relative, +FORMAT`);
  return STYLES[name];
}
