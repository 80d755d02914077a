import type { Manual } from '@tools/core/cli';

export const manual: Manual = {
  description: [
    'Prints one entry chosen at random from fortune files. The files do not need a .dat index.',
    'When it reads a directory, ccfortune skips .dat index files, hidden files, binary files, subdirectories, and links to a file that it has already read. CR and CRLF line endings are detected automatically. A file that starts with a byte order mark is read as UTF-8 or UTF-16, as the mark indicates. An entry may be up to 1 MiB long.',
  ],
  environment: [
    [
      'FORTUNE_PATH',
      "The directories to search for fortune files, instead of the system directories. Separate them with ':' (';' on Windows).",
    ],
  ],
  exitStatus: [
    ['0', 'An entry was printed.'],
    ['1', 'The sources had no entries, no entry matched -m, or an error occurred.'],
  ],
  seeAlso: ['fortune(6)'],
};
