import {
  type ArgumentsOf,
  defineCommand,
  ENCODING_FLAG,
  extensions,
  group,
  ZERO_TERMINATED_FLAG,
} from '@tools/core/cli';
import { description, version } from '../package.json';

export const command = defineCommand({
  name: 'cccut',
  version,
  description,
  usage: '-b LIST | -c LIST | -f LIST [FLAG]... [FILE]...',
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
      complement: { help: 'select everything that is not in LIST' },
      'no-partial': {
        short: 'n',
        help: 'with -b, do not split a character',
        details: 'A character is printed if its last byte is selected.',
      },
    }),
    group('Delimiters', {
      delimiter: {
        short: 'd',
        value: 'CHAR',
        help: 'split fields at CHAR instead of a tab',
        details: 'It may be any one character. An empty CHAR means NUL.',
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
      encoding: { ...ENCODING_FLAG.encoding, exact: true },
    }),
  ],
  examples: [
    ['cccut -d: -f1,7 /etc/passwd', 'users and their shells'],
    ['cccut --csv -f2- table.csv', 'drop the first column of a spreadsheet'],
  ],
});

export type Arguments = ArgumentsOf<typeof command>;
