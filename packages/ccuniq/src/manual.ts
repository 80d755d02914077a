import type { Manual } from '@tools/core/cli';

export const manual: Manual = {
  description: [
    'Prints one line for each group of adjacent equal lines. To remove all duplicates, sort the input first. If OUTPUT is given, ccuniq writes to that file instead of standard output. It refuses to do so if OUTPUT is the same file as INPUT.',
  ],
  seeAlso: ['cccomm', 'sort', 'uniq'],
};
