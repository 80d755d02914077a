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
      total: { help: 'print a last row with the number of lines in each column' },
      'output-delimiter': {
        value: 'TEXT',
        repeats: true,
        help: 'separate the columns with TEXT instead of a tab',
        details: 'If TEXT is empty, the columns are separated by a NUL byte.',
      },
    }),
    group('Input', {
      'check-order': {
        sets: { order: 'strict' },
        help: 'fail at the first input line that is not in sorted order',
        details:
          'Without this flag, cccomm warns once about each unsorted file and continues. That default check starts only after cccomm finds a line that is in just one file.',
      },
      'nocheck-order': { sets: { order: 'unchecked' }, help: 'do not check that the input is sorted' },
      ...ZERO_TERMINATED_FLAG,
    }),
    extensions('Beyond comm', {
      'ignore-case': {
        short: 'i',
        help: 'ignore case; the files must be sorted with sort -f',
        details: 'If a line is in both files with different case, the version from FILE1 is printed.',
      },
    }),
  ],
  abbreviable: 'ignore-case',
  examples: [
    ['cccomm -12 a.txt b.txt', 'print the lines that are in both files'],
    ['cccomm -23 a.txt b.txt', 'print the lines that are only in a.txt'],
  ],
});

export type Arguments = ArgumentsOf<typeof command>;
