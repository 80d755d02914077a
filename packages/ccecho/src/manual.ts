import type { Manual } from '@tools/core/cli';

export const manual: Manual = {
  description: [
    'Prints each TEXT, with a space between them and a newline at the end. Unlike the other tools, it expands no glob.',
  ],
  environment: [
    [
      'POSIXLY_CORRECT',
      'If set, escapes are always interpreted, and flags count only if the first is -n, so that even --help is text.',
    ],
  ],
  seeAlso: ['echo', 'printf'],
};
