import type { Manual } from '@tools/core/cli';

export const manual: Manual = {
  description: [
    'Prints the start of each FILE, with a header before each if there are several. It stops reading as soon as it is done, and leaves a standard input that can seek just after what it printed, for the next command.',
  ],
  seeAlso: ['cctail', 'cccat', 'head'],
};
