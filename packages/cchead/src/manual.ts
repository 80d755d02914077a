import type { Manual } from '@tools/core/cli';

export const manual: Manual = {
  description: [
    'Prints the start of each FILE. If there are several files, each is preceded by a header with its name. Reading stops as soon as enough has been printed. If standard input is a regular file, its position is left just after the printed part, so the next command can read the rest.',
  ],
  seeAlso: ['cctail', 'cccat', 'head'],
};
