import type { Manual } from '@tools/core/cli';

export const manual: Manual = {
  description: [
    'Prints the TEXT arguments, separated by spaces and followed by a newline. Unlike the other tools, ccecho does not expand globs such as *.txt.',
  ],
  environment: [
    [
      'POSIXLY_CORRECT',
      'If set, backslash escapes are always interpreted, and flags are recognised only if the first argument is -n. Even --help is then printed as text.',
    ],
  ],
  seeAlso: ['echo', 'printf'],
};
