import {
  type ArgumentsOf,
  defineCommand,
  ENCODING_FLAG,
  extensions,
  GIT_IGNORE_FLAG,
  group,
  JSON_FLAGS,
  NAME_RULE_FLAGS,
  THREAD_FLAGS,
} from '@tools/core/cli';
import { description, version } from '../package.json';

export const command = defineCommand({
  name: 'ccwc',
  version,
  description,
  usage: '[FLAG]... [FILE]...',
  notes: [
    'With no FILE, or for -, reads standard input. Without a count flag, counts lines, words and bytes. ' +
      'Columns keep the order in which the flags are listed here, with paragraphs last.',
  ],
  flags: [
    group('Counts', {
      lines: { short: 'l', help: 'count newlines' },
      words: {
        short: 'w',
        help: 'count words',
        details:
          'A word is a run of anything but white space. No-break spaces separate words, unless POSIXLY_CORRECT is set.',
      },
      chars: {
        short: 'm',
        help: 'count characters',
        details: 'Invalid bytes are not counted. In the C locale every byte is a character.',
      },
      bytes: { short: 'c', help: 'count bytes', details: 'A regular file is not read for this.' },
      'max-line-length': {
        short: 'L',
        help: 'print the display width of the widest line',
        details: 'Tabs stop every 8 columns, wide characters take two, and combining ones none.',
      },
    }),
    group('Input and output', {
      'files0-from': { value: 'FILE', help: 'read NUL-terminated file names from FILE (- for standard input)' },
      total: {
        value: 'WHEN',
        choices: ['auto', 'always', 'only', 'never'],
        help: 'choose when to print the total',
        details: 'With auto, the default, it is printed for several files, but not in JSON.',
      },
      debug: {
        help: 'report on standard error whether SIMD or plain JavaScript counts, and when a worker thread fails',
        details: 'Input under 1 KiB is counted in JavaScript, which starts sooner.',
      },
    }),
    extensions('Beyond wc', {
      paragraphs: {
        help: 'count paragraphs',
        details: 'A paragraph is a run of lines that hold more than white space.',
      },
      recursive: {
        short: 'r',
        help: 'count the files below each directory',
        details:
          'Regular files are counted, in byte order, and no symbolic link that is found is followed. With no FILE it starts from the current directory.',
      },
      include: {
        ...NAME_RULE_FLAGS.include,
        help: 'skip files unless their names or paths match GLOB',
        details:
          'A GLOB may have braces, as in *.{ts,js}. One with a slash is matched against the path, in which * stays within a name and ** stands for any number of directories. Where several of --include and --exclude match a file, the last wins.',
      },
      exclude: { ...NAME_RULE_FLAGS.exclude, help: 'skip files whose names or paths match GLOB' },
      'exclude-from': { ...NAME_RULE_FLAGS['exclude-from'], help: 'skip files that match a glob in FILE' },
      'exclude-dir': { ...NAME_RULE_FLAGS['exclude-dir'], help: 'skip directories whose names or paths match GLOB' },
      ...GIT_IGNORE_FLAG,
      'group-by': {
        value: 'WORD',
        choices: ['extension', 'directory'],
        help: 'print one row for each extension, or each directory directly below an operand',
        details:
          "Files that have no extension are in the row (none). An operand's own files are in a row with its name, and a file that is an operand is in that of its directory. Rows are sorted by name unless --sort is given. Each file counts once, however the operands overlap.",
      },
      sort: {
        value: 'WORD',
        choices: ['lines', 'words', 'chars', 'bytes', 'name'],
        help: 'sort the rows by WORD, with the largest count first',
        details:
          'The count need not be one that is printed. Names are in byte order, and settle ties. With -r each file has one row, however the operands overlap.',
      },
      ...ENCODING_FLAG,
      ...JSON_FLAGS,
      jobs: { short: 'j', ...THREAD_FLAGS.jobs },
    }),
  ],
  abbreviable: 'paragraphs recursive git-ignore encoding json jsonl jobs',
  examples: [
    ['ccwc -l notes.txt', 'count lines'],
    ['ccwc -w "docs/**/*.md"', 'count words, with or without a shell'],
    ['ccwc -rl --git-ignore --group-by=extension --sort=lines', 'how big a codebase is'],
    ['ccwc -r --git-ignore --json src', 'describe a source tree'],
  ],
});

export type Arguments = ArgumentsOf<typeof command>;
