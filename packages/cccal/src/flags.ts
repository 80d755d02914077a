import { type ArgumentsOf, defineCommand, group } from '@tools/core/cli';
import { description, version } from '../package.json';

export const command = defineCommand({
  name: 'cccal',
  version,
  description,
  usage: '[FLAG]... [[MONTH] YEAR]',
  // Debian's cal comes from BSD and exits with 64 (EX_USAGE) after a usage error.
  errorStatus: 64,
  notes: [
    'MONTH is a number or an English month name. Dates up to 2 September 1752 use the Julian calendar; the Gregorian calendar starts the next day, 14 September.',
  ],
  flags: [
    group('Which months', {
      m: {
        value: 'MONTH',
        help: 'show MONTH instead of the current month',
        details:
          'Add f to MONTH for its next occurrence, or p for its previous one: 3f is next March, and 3p is last March.',
      },
      y: { sets: { span: 'year' }, help: 'show the whole year' },
      3: { sets: { span: 'three' }, help: 'show the previous, current and next month' },
      1: { sets: { span: 'one' }, help: 'cancel an earlier -3 or -y' },
      A: { value: 'N', help: 'also show the following N months; a negative N removes months from the end' },
      B: { value: 'N', help: 'also show the preceding N months; a negative N removes months from the start' },
      d: { value: 'YYYY-MM', help: 'act as if the current month were YYYY-MM' },
      C: { help: 'do nothing (accepted for compatibility with cal and ncal)' },
    }),
    group('Days', {
      j: { help: 'number the days from the start of the year' },
      h: { help: 'do not highlight today' },
    }),
  ],
  examples: [
    ['cccal -3', 'last month, this month and next month'],
    ['cccal sep 1752', 'the month that lost 11 days to the calendar change'],
  ],
});

export type Arguments = ArgumentsOf<typeof command>;
