import type { Manual } from '@tools/core/cli';

export const manual: Manual = {
  description: [
    'Prints a row of counts for each FILE, and a total if there are several. It counts with WebAssembly SIMD, and shares a large input between threads. A run that takes over a second shows its progress if standard error is a terminal.',
    'Without --encoding, UTF-16 is counted as the bytes that it is, with a notice on standard error.',
  ],
  environment: [
    ['POSIXLY_CORRECT', 'If set, no-break spaces do not separate words, and flags end at the first operand.'],
  ],
  seeAlso: ['ccfind', 'ccgrep', 'wc'],
};
