import {
  type ArgumentsOf,
  defineCommand,
  ENCODING_FLAG,
  extensions,
  group,
  ZERO_TERMINATED_FLAG,
} from '@tools/core/cli';
import { description, version } from '../package.json';

/** What -w means without a value. No argument can hold a NUL, so it is never taken for one that was typed. */
export const UNTRIMMED = '\0';

export const command = defineCommand({
  name: 'cccut',
  version,
  description,
  usage: '-b LIST | -c LIST | -f LIST | -F LIST [FLAG]... [FILE]...',
  notes: [
    'A LIST is numbers and ranges from 1, separated by commas: 2, 2-5, 2- or -5. What it selects is printed once, in the order of the input.',
    'With no FILE, or for -, reads standard input.',
  ],
  flags: [
    group('What to select', {
      bytes: { short: 'b', value: 'LIST', help: 'select the bytes in LIST' },
      characters: { short: 'c', value: 'LIST', help: 'select the characters in LIST' },
      fields: {
        short: 'f',
        value: 'LIST',
        help: 'select the fields in LIST',
        details: 'A line that has no delimiter is printed whole, unless -s is given.',
      },
      F: {
        value: 'LIST',
        help: 'select the fields in LIST, split at blanks and joined by a space',
        details: "This is -w -O ' ' -f LIST, except that -d can name another delimiter.",
      },
      complement: { help: 'select everything that is not in LIST' },
      'no-partial': {
        short: 'n',
        help: 'with -b, do not split a character',
        details:
          'A character is printed if its last byte is selected, and none is left out between those of it that are.',
      },
    }),
    group('Delimiters', {
      delimiter: {
        short: 'd',
        value: 'CHAR',
        help: 'split fields at CHAR instead of a tab',
        details: 'It may be any one character. An empty CHAR means NUL.',
      },
      'whitespace-delimited': {
        short: 'w',
        value: 'trimmed',
        implied: UNTRIMMED,
        suggestions: ['trimmed'],
        help: 'split fields at runs of blanks, and join them with a tab',
        details:
          "Blanks are tabs, spaces and, in UTF-8, Unicode's other spaces but for the no-break ones. Those at the start or end of a line make an empty field there, unless trimmed is given, which drops them.",
      },
      'only-delimited': { short: 's', help: 'omit the lines that have no delimiter' },
      'output-delimiter': { short: 'O', value: 'TEXT', help: 'print TEXT between the selected parts' },
      ...ZERO_TERMINATED_FLAG,
    }),
    extensions('Beyond cut', {
      csv: {
        help: 'read and write CSV, in which fields may be quoted',
        details:
          'Without -d the separator is taken from a first line such as sep=; or detected from the first 64 KiB, and where it is ambiguous that is an error. Rows may end in LF, CRLF or CR, and UTF-16 with a byte order mark is decoded.',
      },
      columns: {
        value: 'NAMES',
        repeats: true,
        help: 'with --csv, select the columns that the header calls NAMES, in that order',
        details:
          'NAMES is separated by commas, and a name that holds one goes in double quotes. The header is the first row that holds all the names, and the rows above it are dropped. Case and surrounding spaces count only where they tell two columns apart. Several files make one table, with one header.',
      },
      ...ENCODING_FLAG,
    }),
  ],
  abbreviable: 'csv',
  examples: [
    ['cccut -d: -f1,7 /etc/passwd', 'users and their shells'],
    ['ps | cccut --whitespace-delimited=trimmed -f1', 'the first word of each line'],
    ['cccut --csv --columns=name,id table.csv', 'two columns, by their headers'],
    ['cccut --csv -f2- table.csv', 'drop the first column of a spreadsheet'],
  ],
});

export type Arguments = ArgumentsOf<typeof command>;
