import { type ArgumentsOf, defineCommand, extensions, group, ZERO_TERMINATED_FLAG } from '@tools/core/cli';
import { description, version } from '../package.json';

export const command = defineCommand({
  name: 'cccomm',
  version,
  description,
  usage: '[FLAG]... FILE1 FILE2',
  notes: [
    'Prints three columns: lines only in FILE1, lines only in FILE2, and lines in both. Either FILE may be - for standard input.',
  ],
  flags: [
    group('Output', {
      1: { sets: { first: 'omit' }, help: 'omit the lines that are only in FILE1' },
      2: { sets: { second: 'omit' }, help: 'omit the lines that are only in FILE2' },
      3: { sets: { both: 'omit' }, help: 'omit the lines that are in both files' },
      total: { help: 'end with the number of lines in each column' },
      'output-delimiter': {
        value: 'TEXT',
        repeats: true,
        help: 'separate the columns with TEXT instead of a tab',
        details: 'An empty TEXT means NUL.',
      },
    }),
    group('Input', {
      'check-order': {
        sets: { order: 'strict' },
        help: 'stop at the first line that is out of order',
        details:
          'By default, the order is checked only once the files have differed, and the first line out of order in each file is reported.',
      },
      'nocheck-order': { sets: { order: 'unchecked' }, help: 'accept input that is out of order' },
      ...ZERO_TERMINATED_FLAG,
    }),
    extensions('Beyond comm', {
      'ignore-case': {
        short: 'i',
        help: 'ignore case, in files sorted by sort -f',
        details: 'A line that is in both is printed as FILE1 has it.',
      },
    }),
  ],
  abbreviable: 'ignore-case',
  examples: [
    ['cccomm -12 a.txt b.txt', 'lines in both files'],
    ['cccomm -23 a.txt b.txt', 'lines only in the first'],
  ],
});

export type Arguments = ArgumentsOf<typeof command>;
