import type { Manual } from '@tools/core/cli';

export const manual: Manual = {
  description: [
    'Prints one line for each run of equal lines, so the input is usually sorted first. With an OUTPUT it writes that file instead of standard output, and refuses if that is the INPUT.',
  ],
  seeAlso: ['cccomm', 'sort', 'uniq'],
};
