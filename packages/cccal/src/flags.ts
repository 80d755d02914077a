import type { ByteString } from '@tools/core/bytes';
import { type ArgumentsOf, defineCommand, group } from '@tools/core/cli';
import { UsageError } from '@tools/core/io';
import { quoteValue } from '@tools/core/text';
import { type CivilDate, MONTH_NAMES } from '@tools/core/time';
import { description, version } from '../package.json';

export const command = defineCommand({
  name: 'cccal',
  version,
  description,
  usage: '[FLAG]... [[MONTH] YEAR]',
  // The BSD status for bad usage, as cal has it.
  errorStatus: 64,
  notes: [
    'A MONTH is a number or an English name. The calendar is Julian up to 2 September 1752, and Gregorian from the 14th.',
  ],
  flags: [
    group('Which months', {
      m: { value: 'MONTH', help: 'this month; with f or p after it, the following or previous such month' },
      y: { sets: { span: 'year' }, help: 'the whole year' },
      3: { sets: { span: 'three' }, help: 'the month before and the month after too' },
      1: { sets: { span: 'one' }, help: 'one month (the default)' },
      A: { value: 'N', help: 'this many more months after' },
      B: { value: 'N', help: 'this many more months before' },
    }),
    group('Days', {
      j: { help: 'number them from the start of the year' },
      h: { help: 'do not highlight today' },
    }),
  ],
  examples: [
    ['cccal -3', 'the months around today'],
    ['cccal sep 1752', 'the short month'],
  ],
});

export type Arguments = ArgumentsOf<typeof command>;

export interface Settings {
  /** Months since January of year 0. */
  readonly firstMonth: number;
  readonly monthCount: number;
  /** A whole year is headed by its number, once. */
  readonly isYear: boolean;
  readonly daysOfYear: boolean;
}

const LAST_YEAR = 9999;

export function toSettings({ options, operands }: Arguments, today: CivilDate): Settings {
  if (operands.length > 2) throw new UsageError('needs at most a month and a year');
  const yearText = operands.at(-1);
  const monthText = operands.length === 2 ? operands[0] : options.m;
  const isYear = options.span === 'year' || (yearText !== undefined && monthText === undefined);
  if (isYear && options.span === 'three') throw new UsageError('-3: needs a month, not a whole year');

  const [, monthName = '', direction] = /^(\d+|[a-z]{3,})([fp])?$/i.exec(monthText ?? String(today.month)) ?? [];
  const month = parseMonth(monthName) ?? refuse(monthText, 'a month: 1 to 12, or a name');
  const shift =
    direction === 'f' ? Number(month <= today.month) : direction === 'p' ? -Number(month >= today.month) : 0;
  const year = (yearText === undefined ? today.year : parseInRange(yearText, 1, LAST_YEAR, 'a year')) + shift;
  const [before = 0, after = 0] = [options.B, options.A].map((count) =>
    count === undefined
      ? Number(options.span === 'three')
      : parseInRange(count, 0, 12 * LAST_YEAR, 'a number of months'),
  );
  const firstMonth = year * 12 + (isYear ? 0 : month - 1) - before;
  if (firstMonth < 0) throw new UsageError('-B: reaches back before the calendar starts');
  return {
    firstMonth,
    monthCount: before + (isYear ? 12 : 1) + after,
    isYear: isYear && before === 0,
    daysOfYear: options.j ?? false,
  };
}

function parseMonth(text: ByteString): number | undefined {
  const byName = MONTH_NAMES.findIndex((name) => text !== '' && name.toLowerCase().startsWith(text.toLowerCase())) + 1;
  const month = byName || Number(text);
  return month >= 1 && month <= 12 ? month : undefined;
}

function parseInRange(text: ByteString, least: number, most: number, what: string): number {
  const isValid = /^\d+$/.test(text) && Number(text) >= least && Number(text) <= most;
  return isValid ? Number(text) : refuse(text, `${what} from ${least} to ${most}`);
}

function refuse(text: ByteString | undefined, expected: string): never {
  throw new UsageError(`${quoteValue(text ?? '')} is not ${expected}`);
}
