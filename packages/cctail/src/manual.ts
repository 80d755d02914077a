import type { Manual } from '@tools/core/cli';

export const manual: Manual = {
  description: [
    'Prints the end of each FILE, with a header before each if there are several. A large file is read from its end, and a stream is held only as far back as the count reaches.',
    'Following polls the files, so it works on network and container file systems too. It ends when the reader of the output leaves, or no file is left.',
  ],
  seeAlso: ['cchead', 'ccgrep', 'tail'],
};
