import type { Manual } from '@tools/core/cli';

export const manual: Manual = {
  description: [
    'Prints one entry at random, reading each SOURCE once and needing no index. In a directory it skips .dat indexes, hidden and binary files, subdirectories, and second names for a file. CR, CRLF, a byte order mark and UTF-16 that has one need no flag. An entry may be up to 1 MiB long.',
  ],
  environment: [['FORTUNE_PATH', 'The directories to use in place of those of the system, separated as in PATH.']],
  exitStatus: [
    ['0', 'An entry was printed.'],
    ['1', 'There was no entry, none matched, or there was an error.'],
  ],
  seeAlso: ['fortune(6)'],
};
