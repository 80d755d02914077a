import type { Manual } from '@tools/core/cli';

export const manual: Manual = {
  description: [
    'Copies each FILE to standard output. Without flags, the bytes are copied unchanged. Memory use does not depend on the size of the input. Line numbers continue from one file to the next. cccat refuses to copy a file that is also its output, as in cccat a >> a.',
    'With --encoding, cccat converts UTF-16 or a legacy encoding such as latin1 to UTF-8. Use it to pipe such text into tools that have no --encoding flag.',
  ],
  seeAlso: ['cchead', 'cctail', 'cat', 'iconv'],
};
