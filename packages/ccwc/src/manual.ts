import type { Manual } from '@tools/core/cli';

export const manual: Manual = {
  description: [
    'Prints a row of counts for each FILE, followed by a total if there is more than one FILE. ccwc counts with WebAssembly SIMD instructions, and splits a large input between several threads. If counting takes more than a second and standard error is a terminal, ccwc shows a progress line there.',
    'UTF-16 text is decoded only if you give --encoding. Otherwise ccwc counts its raw bytes, as GNU wc does, and prints a warning on standard error.',
  ],
  environment: [
    [
      'POSIXLY_CORRECT',
      'If set, no-break spaces do not separate words, and every argument after the first FILE is treated as a file name, not a flag.',
    ],
  ],
  seeAlso: ['ccfind', 'ccgrep', 'wc'],
};
