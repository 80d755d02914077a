import { type ArgumentsOf, defineCommand, ENCODING_FLAG, group } from '@tools/core/cli';
import { description, version } from '../package.json';

export const command = defineCommand({
  name: 'ccfortune',
  version,
  description,
  usage: '[FLAG]... [SOURCE]...',
  notes: [
    'A SOURCE is a file of entries separated by lines that hold only %, a directory of such files, or the name of an installed one. Every entry is equally likely.',
    "With no SOURCE, uses the directories in FORTUNE_PATH, or else the system's fortune directories, or else a small built-in set.",
  ],
  flags: [
    group('Choosing', {
      match: {
        short: 'm',
        value: 'PATTERN',
        help: 'print every entry that matches PATTERN',
        details: 'PATTERN is an extended regular expression. Each entry is followed by a line that holds only %.',
      },
      'ignore-case': { short: 'i', help: 'with -m, ignore case' },
      seed: {
        value: 'N',
        help: 'choose repeatably, with N as the random seed',
        details: 'The same N and sources give the same entry in every release.',
      },
    }),
    group('Input', ENCODING_FLAG),
  ],
  examples: [
    ['ccfortune', 'a random entry'],
    ['ccfortune -im "cat|dog" literature', 'every entry with either word in it'],
  ],
});

export type Arguments = ArgumentsOf<typeof command>;
