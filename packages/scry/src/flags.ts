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

export const FORMAT_HINT =
  "a format, which BSD's stat takes after -f, goes after -c, and has other letters: %s is the size";

export const command = defineCommand({
  name: 'scry',
  version,
  description,
  usage: '[FLAG]... [PATH]...',
  notes: [
    'With no PATH, reads paths from standard input, one per line. The PATH - means standard input itself.',
    `Fields: ${FIELDS.join(', ')}.`,
  ],
  flags: [
    group('What to describe', {
      dereference: { short: 'L', help: 'follow symbolic links' },
      'file-system': {
        short: 'f',
        // Past -c or -C, a % is part of that flag's value.
        mistakenValue: { pattern: /^[^cC]*%/, hint: FORMAT_HINT },
        help: 'describe the file system that holds each path',
      },
    }),
    extensions('Paths', {
      null: { short: '0', help: 'read piped paths that end in NUL, as from find -print0' },
      directory: { short: 'C', value: 'DIR', help: 'look for relative paths in DIR' },
      recursive: {
        short: 'r',
        help: "describe a directory's entries instead of the directory",
        details: 'This goes one level down. Hidden entries are included, and the order is by byte.',
      },
      depth: { value: 'N', suggestions: ['all'], help: "describe a directory's entries N levels down; N may be all" },
      R: { sets: { depth: 'all' }, help: 'describe everything below a directory (--depth all)' },
    }),
    extensions('Output', {
      long: { short: 'l', help: 'also show mode, group, blocks, inode, links and change time' },
      fields: {
        value: 'LIST',
        suggestions: FIELDS,
        help: 'show the fields in LIST, in that order',
        details:
          'LIST is separated by commas, and selects the fields of JSON too, where bytes is called size. Either name is taken. It cannot be used with -f.',
      },
      'human-readable': { short: 'h', help: 'print sizes such as 1.5K and 20M' },
      'total-size': TOTAL_SIZE,
      color: { ...WHEN, help: 'colour the labels', details: 'The default is auto: on a terminal.' },
      ...JSON_FLAGS,
      ...THREAD_FLAGS,
      legacy: { help: 'use the output format of GNU stat' },
    }),
    group('As GNU stat', {
      format: {
        short: 'c',
        value: 'FORMAT',
        sets: { template: 'format' },
        help: 'print FORMAT and a newline for each path',
      },
      printf: {
        value: 'FORMAT',
        sets: { template: 'printf' },
        help: 'print FORMAT for each path, with backslash escapes and no newline',
        details:
          'The escapes are \\a, \\b, \\e, \\f, \\n, \\r, \\t, \\v, \\\\ and \\", with \\NNN in octal and \\xHH in hexadecimal.',
      },
      terse: {
        short: 't',
        help: 'print one line of values for each path',
        details: `The line is ${TERSE_FILE}, or with -f ${TERSE_FILE_SYSTEM}.`,
      },
    }),
    group('Accepted for compatibility', {
      cached: {
        value: 'MODE',
        choices: ['default', 'never', 'always'],
        help: 'has no effect: Node leaves caching to the system',
      },
    }),
  ],
  glossaries: [
    {
      heading: 'In a FORMAT (flags, width and precision are those of printf)',
      rows: [...describeDirectives(FILE_DIRECTIVES), ['%%', 'a percent sign']],
    },
    { heading: 'In a FORMAT, with -f', rows: describeDirectives(FILE_SYSTEM_DIRECTIVES) },
  ],
  abbreviable: 'null directory recursive depth long fields human-readable color json jsonl legacy',
  examples: [
    ['scry main.ts', 'describe a file'],
    ['ls notes | scry -C notes', 'describe piped paths'],
    ['scry -h --total-size node_modules', 'how much a directory holds'],
    ['scry -R --jsonl src', 'everything below src, as JSON'],
    ['scry -c "%s %n" *.log', 'pick what to print, as with stat'],
  ],
});

export type Arguments = ArgumentsOf<typeof command>;
