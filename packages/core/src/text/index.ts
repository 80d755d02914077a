/** @internal Locale, display width, quoting, sizes, times and JSON. */
export * from './calendar.ts';
export * from './collation.ts';
export * from './escapes.ts';
export * from './json.ts';
export * from './locale.ts';
export * from './printf.ts';
export * from './quote.ts';
export * from './sizes.ts';
export * from './strftime.ts';
export * from './time-zone.ts';
export * from './utf8.ts';
export * from './width.ts';
export type { TimeZone } from './zone-rule.ts';
