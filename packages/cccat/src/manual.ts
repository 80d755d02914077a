import type { Manual } from '@tools/core/cli';

export const manual: Manual = {
  description: [
    'Copies each FILE to standard output. Without a flag the bytes are unchanged, and memory does not grow with the input. Line numbers run on from one file to the next. An input that is also the output is refused.',
    'With --encoding it turns UTF-16 or a legacy encoding into UTF-8, for the tools that have no such flag.',
  ],
  seeAlso: ['cchead', 'cctail', 'cat', 'iconv'],
};
