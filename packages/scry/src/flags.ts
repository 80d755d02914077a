import {
  type ArgumentsOf,
  defineCommand,
  extensions,
  group,
  JSON_FLAGS,
  THREAD_FLAGS,
  TOTAL_SIZE,
  WHEN,
} from '@tools/core/cli';
import { describeDirectives } from '@tools/core/text';
import { description, version } from '../package.json';
import { FILE_DIRECTIVES } from './print/file-directives.ts';
import { FILE_SYSTEM_DIRECTIVES } from './print/file-system-directives.ts';
import { TERSE_FILE, TERSE_FILE_SYSTEM } from './print/template.ts';

export const FIELDS = [
  'name',
  'path',
  'type',
  'target',
  'mode',
  'user',
  'group',
  'bytes',
  'blocks',
  'inode',
  'links',
  'created',
  'modified',
  'accessed',
  'changed',
] as const;

export type Field = (typeof FIELDS)[number];

/** A hint added to the error when the user seems to have written `-f FORMAT`, as for the stat of macOS and BSD. */
export const FORMAT_HINT = 'to give a format, use -c FORMAT; the directives differ from BSD stat: the size is %s';

export const command = defineCommand({
  name: 'scry',
  version,
  description,
  usage: '[FLAG]... [PATH]...',
  notes: [
    'If no PATH is given, reads paths from standard input, one per line. If PATH is -, describes standard input itself.',
    `Fields for --fields: ${FIELDS.join(', ')}.`,
  ],
  flags: [
    group('What to describe', {
      dereference: { short: 'L', help: 'follow symbolic links' },
      'file-system': {
        short: 'f',
        // Give a hint for BSD's `-f%z`, but not if the % is in the value of -c or -C, as in `-fc%n`.
        mistakenValue: { pattern: /^[^cC]*%/, hint: FORMAT_HINT },
        help: 'describe the file system that contains each path, instead of the file',
      },
    }),
    extensions('Paths', {
      null: { short: '0', help: 'read NUL-terminated paths from standard input, as find -print0 writes them' },
      directory: { short: 'C', value: 'DIR', help: 'resolve relative paths from DIR instead of the current directory' },
      recursive: {
        short: 'r',
        help: "describe a directory's entries instead of the directory",
        details:
          'Only the entries directly inside the directory are described; use --depth or -R to go deeper. Hidden entries are included, and names are sorted in byte order.',
      },
      depth: {
        value: 'N',
        suggestions: ['all'],
        help: "describe a directory's contents down to N levels (N: a number, or all)",
      },
      R: { sets: { depth: 'all' }, help: 'describe everything below a directory (--depth all)' },
    }),
    extensions('Output', {
      long: { short: 'l', help: 'also show mode, group, blocks, inode, links and change time' },
      fields: {
        value: 'LIST',
        suggestions: FIELDS,
        help: 'show only the fields in the comma-separated LIST, in that order',
        details:
          '--fields also selects the fields of JSON output. The field named "bytes" is called "size" in JSON, and LIST accepts either name. --fields cannot be used with -f.',
      },
      'human-readable': { short: 'h', help: 'print sizes with units, such as 1.5K and 20M' },
      'total-size': TOTAL_SIZE,
      color: {
        ...WHEN,
        help: 'colour the field labels',
        details: 'The default is auto, which uses colour only if the output is a terminal.',
      },
      ...JSON_FLAGS,
      ...THREAD_FLAGS,
      legacy: { help: 'use the output format of GNU stat' },
    }),
    group('As GNU stat', {
      format: {
        short: 'c',
        value: 'FORMAT',
        sets: { template: 'format' },
        help: 'print FORMAT and a newline for each path, replacing % directives such as %s with their values',
      },
      printf: {
        value: 'FORMAT',
        sets: { template: 'printf' },
        help: 'print FORMAT as -c does, but interpret backslash escapes and add no newline',
        details:
          'The escapes are \\a, \\b, \\e, \\f, \\n, \\r, \\t, \\v, \\\\ and \\". A byte can also be written as \\NNN in octal or \\xHH in hexadecimal.',
      },
      terse: {
        short: 't',
        help: 'print one line of unlabelled values for each path',
        details: `This is the same as -c "${TERSE_FILE}". With -f, the format is "${TERSE_FILE_SYSTEM}".`,
      },
    }),
    group('Accepted for compatibility', {
      cached: {
        value: 'MODE',
        choices: ['default', 'never', 'always'],
        help: 'has no effect: Node.js cannot control the caching of file attributes',
      },
    }),
  ],
  glossaries: [
    {
      heading: 'In a FORMAT (flags, width and precision work as in printf)',
      rows: [...describeDirectives(FILE_DIRECTIVES), ['%%', 'a percent sign']],
    },
    { heading: 'In a FORMAT, with -f', rows: describeDirectives(FILE_SYSTEM_DIRECTIVES) },
  ],
  abbreviable: 'null directory recursive depth long fields human-readable color json jsonl legacy',
  examples: [
    ['scry main.ts', 'describe a file'],
    ['ls notes | scry -C notes', 'describe the files that ls lists in notes'],
    ['scry -h --total-size node_modules', 'show the total size of a directory'],
    ['scry -R --jsonl src', 'describe everything below src, as JSON'],
    ['scry -c "%s %n" *.log', 'print the size and name of each log file'],
  ],
});

export type Arguments = ArgumentsOf<typeof command>;
