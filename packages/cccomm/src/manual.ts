import type { Manual } from '@tools/core/cli';

export const manual: Manual = {
  description: [
    'Compares two sorted files line by line. Both must be sorted in the order of the current locale, as sort does it.',
  ],
  seeAlso: ['ccuniq', 'comm', 'sort'],
};
