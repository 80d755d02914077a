import type { Manual } from '@tools/core/cli';

export const manual: Manual = {
  description: [
    'Shows which lines two files share, and which they do not. Both must be sorted in the order of the current locale, as sort does it.',
  ],
  seeAlso: ['ccuniq', 'comm', 'sort'],
};
