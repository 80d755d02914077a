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
    'Reads standard input if FILE is - or is not given. By default, counts lines, words and bytes. ' +
      'Columns are always in this order: lines, words, characters, bytes, widest line, paragraphs.',
  ],
  flags: [
    group('Counts', {
      lines: { short: 'l', help: 'count lines (newline characters)' },
      words: {
        short: 'w',
        help: 'count words',
        details:
          'A word is a sequence of characters other than white space. No-break spaces also separate words, unless POSIXLY_CORRECT is set.',
      },
      chars: {
        short: 'm',
        help: 'count characters',
        details:
          'Bytes that are not part of a valid character are not counted. In the C locale, every byte counts as one character.',
      },
      bytes: {
        short: 'c',
        help: 'count bytes',
        details: 'If only bytes are counted, ccwc uses the size of a regular file instead of reading it.',
      },
      'max-line-length': {
        short: 'L',
        help: 'print the display width of the widest line',
        details:
          'The width is measured in terminal columns. Tab stops are 8 columns apart, wide characters take two columns, and combining characters take none.',
      },
    }),
    group('Input and output', {
      'files0-from': {
        value: 'FILE',
        help: 'read the names of the input files from FILE, separated by NUL bytes (- for standard input)',
      },
      total: {
        value: 'WHEN',
        choices: ['auto', 'always', 'only', 'never'],
        help: 'choose when to print the row of totals',
        details:
          'The default, auto, prints the total if there is more than one file or --group-by is given, but never in JSON output. With --total=only, the total is printed without the other rows.',
      },
      debug: {
        help: 'report the counting method (SIMD or JavaScript) and worker thread failures on standard error',
        details:
          'Input smaller than 1 KiB is counted in JavaScript, because that is faster than loading the WebAssembly SIMD code.',
      },
    }),
    extensions('Beyond wc', {
      paragraphs: {
        help: 'count paragraphs',
        details:
          'Paragraphs are separated by one or more blank lines. A line that contains only white space counts as blank.',
      },
      recursive: {
        short: 'r',
        help: 'print counts for every file in each directory and its subdirectories',
        details:
          'Only regular files are counted, in byte order of their names. Symbolic links inside the directories are not followed. If no FILE is given, ccwc starts from the current directory.',
      },
      include: {
        ...NAME_RULE_FLAGS.include,
        help: 'count only files whose names or paths match GLOB',
        details:
          'GLOB may contain braces, as in *.{ts,js}. A GLOB that contains a slash is matched against the path: * then matches within one name, and ** matches any number of directories. If several --include and --exclude flags match a file, the last one wins.',
      },
      exclude: { ...NAME_RULE_FLAGS.exclude, help: 'skip files whose names or paths match GLOB' },
      'exclude-from': {
        ...NAME_RULE_FLAGS['exclude-from'],
        help: 'skip files that match any glob listed in FILE, one per line',
      },
      'exclude-dir': { ...NAME_RULE_FLAGS['exclude-dir'], help: 'skip directories whose names or paths match GLOB' },
      ...GIT_IGNORE_FLAG,
      'group-by': {
        value: 'WORD',
        choices: ['extension', 'directory'],
        help: 'add up the counts by file extension or by top-level subdirectory',
        details:
          'With --group-by=extension, there is one row for each file extension, and a row named (none) for files without one. With --group-by=directory, ccwc -r src prints one row for each directory directly inside src, and a row named src for the files directly inside src. A file named on the command line is added to the row of its parent directory. Rows are sorted by name unless --sort is given. Each file is counted once, even if several arguments include it.',
      },
      sort: {
        value: 'WORD',
        choices: ['lines', 'words', 'chars', 'bytes', 'name'],
        help: 'sort the rows by a count, largest first, or by name',
        details:
          'You can sort by a count that is not printed. Names are sorted in byte order, and rows with equal counts are sorted by name. With -r, each file is listed once, even if several arguments include it.',
      },
      ...ENCODING_FLAG,
      ...JSON_FLAGS,
      jobs: { short: 'j', ...THREAD_FLAGS.jobs },
    }),
  ],
  abbreviable: 'paragraphs recursive git-ignore encoding json jsonl jobs',
  examples: [
    ['ccwc -l notes.txt', 'count lines'],
    ['ccwc -w "docs/**/*.md"', 'count words in all Markdown files below docs'],
    ['ccwc -rl --git-ignore --group-by=extension --sort=lines', 'count lines of code by file type'],
    ['ccwc -r --git-ignore --json src', 'print the counts of each file in src as JSON'],
  ],
});

export type Arguments = ArgumentsOf<typeof command>;
