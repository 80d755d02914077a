import { type ArgumentsOf, defineCommand, ENCODING_FLAG, group } from '@tools/core/cli';
import { description, version } from '../package.json';

export const command = defineCommand({
  name: 'ccfortune',
  version,
  description,
  usage: '[FLAG]... [SOURCE]...',
  notes: [
    'A SOURCE is a fortune file, a directory of fortune files, or the name of an installed fortune file. Entries in a file are separated by lines that contain only %. Every entry is equally likely to be chosen.',
    "With no SOURCE, ccfortune reads the directories in FORTUNE_PATH, or the system's fortune directories if that is not set. If no fortunes are installed, it uses a small built-in set.",
  ],
  flags: [
    group('Choosing', {
      match: {
        short: 'm',
        value: 'PATTERN',
        help: 'print every entry that matches PATTERN',
        details:
          'PATTERN is an extended regular expression. Each matching entry is printed followed by a line that contains only %.',
      },
      'ignore-case': { short: 'i', help: 'ignore case when matching the PATTERN of -m' },
      seed: {
        value: 'N',
        help: 'use N as the random seed, so that the choice is repeatable',
        details: 'Given the same N and the same sources, every release of ccfortune prints the same entry.',
      },
    }),
    group('Input', ENCODING_FLAG),
  ],
  examples: [
    ['ccfortune', 'print a random entry'],
    ['ccfortune -im "cat|dog" literature', 'print every entry that contains cat or dog'],
  ],
});

export type Arguments = ArgumentsOf<typeof command>;
