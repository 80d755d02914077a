import type { Manual } from '@tools/core/cli';

export const manual: Manual = {
  description: [
    'Compares two files, and shows which lines are in both and which are in only one. Both files must already be sorted in the order of the current locale, which is the order that sort produces.',
  ],
  seeAlso: ['ccuniq', 'comm', 'sort'],
};
