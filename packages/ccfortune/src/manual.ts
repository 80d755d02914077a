import type { Manual } from '@tools/core/cli';

export const manual: Manual = {
  description: [
    'Prints one entry at random, from fortune files that need no index.',
    'In a directory it skips .dat indexes, hidden and binary files, subdirectories, and links to a file that it has read already. CR and CRLF line ends, and UTF-8 or UTF-16 with a byte order mark, need no flag. An entry may be up to 1 MiB long.',
  ],
  environment: [['FORTUNE_PATH', 'The directories to use in place of those of the system, separated as in PATH.']],
  exitStatus: [
    ['0', 'An entry was printed.'],
    ['1', 'There was no entry, none matched, or there was an error.'],
  ],
  seeAlso: ['fortune(6)'],
};
