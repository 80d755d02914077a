import { type ByteString, b } from '@tools/core/bytes';
import { badValue, type Context, matchChoice } from '@tools/core/cli';

/**
 * How to format times. `start` is the time the listing began, in nanoseconds since the epoch. It is fixed because each
 * time is formatted twice, to measure the column and to print it, and both results must agree.
 */
export type TimeStyle = { readonly start: bigint } & (
  | { readonly kind: 'relative' }
  | { readonly kind: 'strftime'; readonly old: ByteString; readonly recent: ByteString }
);

type Formats = readonly [old: ByteString, recent?: ByteString];

const STYLES = {
  'full-iso': [b`%Y-%m-%d %H:%M:%S.%N %z`],
  'long-iso': [b`%Y-%m-%d %H:%M`],
  iso: [b`%Y-%m-%d `, b`%m-%d %H:%M`],
  locale: [b`%b %e  %Y`, b`%b %e %H:%M`],
} as const satisfies Record<string, Formats>;

export function timeStyle(asked: ByteString | undefined, context: Context): TimeStyle {
  const style = withoutPosixPrefix(asked ?? context.env('TIME_STYLE') ?? b`locale`, context);
  const start = context.host.now();
  if (style === 'relative') return { kind: 'relative', start };
  const [old, recent = old] = formatsOf(style);
  return { kind: 'strftime', start, old, recent };
}

/** Resolves a `posix-STYLE` time style: it means `locale` in the C or POSIX locale, and STYLE in any other. */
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
