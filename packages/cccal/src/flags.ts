import { type ArgumentsOf, defineCommand, group } from '@tools/core/cli';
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
      m: {
        value: 'MONTH',
        help: 'show MONTH',
        details: 'With f after it, as in 3f, shows the next such month, and with p the previous one.',
      },
      y: { sets: { span: 'year' }, help: 'show the whole year' },
      3: { sets: { span: 'three' }, help: 'show three months: the previous, this and the next' },
      1: { sets: { span: 'one' }, help: 'undo an earlier -3 or -y' },
      A: { value: 'N', help: 'show N more months at the end, or fewer if N is negative' },
      B: { value: 'N', help: 'show N more months at the start, or fewer if N is negative' },
      d: { value: 'YYYY-MM', help: 'take YYYY-MM for the current month' },
      C: { help: 'do nothing: this asks ncal for the layout of cal' },
    }),
    group('Days', {
      j: { help: 'number the days from the start of the year' },
      h: { help: 'do not highlight today' },
    }),
  ],
  examples: [
    ['cccal -3', 'the months around today'],
    ['cccal sep 1752', 'the short month'],
  ],
});

export type Arguments = ArgumentsOf<typeof command>;
