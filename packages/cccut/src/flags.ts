import {
  type ArgumentsOf,
  defineCommand,
  ENCODING_FLAG,
  extensions,
  group,
  ZERO_TERMINATED_FLAG,
} from '@tools/core/cli';
import { description, version } from '../package.json';

/** The value that -w gets when it is given without one. An argument cannot contain NUL, so no user can type this. */
export const UNTRIMMED = '\0';

export const command = defineCommand({
  name: 'cccut',
  version,
  description,
  usage: '-b LIST | -c LIST | -f LIST | -F LIST [FLAG]... [FILE]...',
  notes: [
    'A LIST is positions or ranges separated by commas, counting from 1: 2, 2-5, 2- (to the end) or -5 (from the start). Each selected part is printed once, in input order.',
    'With no FILE, or if FILE is -, standard input is read.',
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
        help: 'select the fields in LIST; split the input at blanks, and separate output fields with a space',
        details:
          "-F LIST is short for -w -O ' ' -f LIST. Unlike -w, -F can be combined with -d to split at another delimiter.",
      },
      complement: { help: 'select everything that is not in LIST' },
      'no-partial': {
        short: 'n',
        help: 'never split a multibyte character (with -b)',
        details:
          'Each multibyte character is either printed whole or omitted. It is printed if LIST selects its last byte and there is no gap between its selected bytes.',
      },
    }),
    group('Delimiters', {
      delimiter: {
        short: 'd',
        value: 'CHAR',
        help: 'split fields at CHAR instead of a tab',
        details: 'CHAR may be any single character, including a multibyte one. An empty CHAR means NUL.',
      },
      'whitespace-delimited': {
        short: 'w',
        value: 'trimmed',
        implied: UNTRIMMED,
        suggestions: ['trimmed'],
        help: 'split fields at runs of blanks, and join them with a tab',
        details:
          'Blanks are tabs, spaces and, in UTF-8, the other Unicode spaces except the no-break ones. Blanks at the start or end of a line produce an empty field there. With --whitespace-delimited=trimmed they are ignored instead.',
      },
      'only-delimited': { short: 's', help: 'omit the lines that have no delimiter' },
      'output-delimiter': { short: 'O', value: 'TEXT', help: 'print TEXT between the selected fields or ranges' },
      ...ZERO_TERMINATED_FLAG,
    }),
    extensions('Beyond cut', {
      csv: {
        help: 'read and write CSV, in which fields may be quoted',
        details:
          'Without -d, a first line such as "sep=;" sets the separator. If there is no such line, the separator is detected from the first 64 KiB of the input. If more than one separator fits, cccut reports an error. Rows may end in LF, CRLF or CR, and UTF-16 with a byte order mark is decoded.',
      },
      columns: {
        value: 'NAMES',
        repeats: true,
        help: 'select CSV columns by header name, in the order given (needs --csv)',
        details:
          'NAMES is a comma-separated list. Put a name that contains a comma in double quotes. The header is the first row that contains all the names, and the rows above it are dropped. Names are matched ignoring case and surrounding spaces. If several columns match a name, the one whose case and spacing match best is used. Several files are combined into one table with one header.',
      },
      ...ENCODING_FLAG,
    }),
  ],
  abbreviable: 'csv',
  examples: [
    ['cccut -d: -f1,7 /etc/passwd', 'print each user name and login shell'],
    ['ps | cccut --whitespace-delimited=trimmed -f1', 'print the first word of each line'],
    ['cccut --csv --columns=name,id table.csv', 'select two CSV columns by their header names'],
    ['cccut --csv -f2- table.csv', 'drop the first column of a spreadsheet'],
  ],
});

export type Arguments = ArgumentsOf<typeof command>;
