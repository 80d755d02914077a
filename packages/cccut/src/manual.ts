import type { Manual } from '@tools/core/cli';

export const manual: Manual = {
  description: [
    'Prints the selected bytes, characters or fields of each line. Exactly one of -b, -c, -f, -F and --columns must be given. With --csv, the input is read as CSV, the format that spreadsheets save, in which a quoted field may contain separators and line ends.',
  ],
  seeAlso: ['cccat', 'cut'],
};
