import type { Manual } from '@tools/core/cli';

export const manual: Manual = {
  description: [
    'Prints the selected bytes, characters or fields of each line. Exactly one of -b, -c, -f, -F and --columns must be given. With --csv it reads what spreadsheets save, so that a quoted field may hold separators and line ends.',
  ],
  seeAlso: ['cccat', 'cut'],
};
