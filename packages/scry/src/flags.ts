import type { ByteString } from '@tools/core/bytes';
import {
  type ArgumentsOf,
  type Context,
  defineCommand,
  extensions,
  group,
  JSON_FLAGS,
  parseChoices,
  parseCount,
  WHEN,
} from '@tools/core/cli';
import { UsageError } from '@tools/core/io';
import type { JsonStyle } from '@tools/core/text';
import { description, version } from '../package.json';

const FIELDS = [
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
const LONG_ONLY: readonly Field[] = ['mode', 'group', 'blocks', 'inode', 'links', 'changed'];

export type Field = (typeof FIELDS)[number];

export const command = defineCommand({
  name: 'scry',
  version,
  description,
  usage: '[FLAG]... [PATH]...',
  notes: [
    'With no PATH, reads paths from standard input, one a line. The PATH - means standard input itself.',
    `Fields: ${FIELDS.join(', ')}.`,
    'In a FORMAT: %n name, %N quoted name and target, %F type, %s size, %b blocks of %B bytes, %o best I/O size, ' +
      '%a %A %f mode, %u %U user, %g %G group, %h links, %i inode, %d %D device, %r %R %t %T device type, %m mount ' +
      'point, %w %x %y %z birth, access, modification and change time, %W %X %Y %Z the same in seconds.',
    'With -f: %n name, %t %T type, %s %S block size, %b %f %a blocks in all, free and available, %c %d inodes in all and free.',
  ],
  flags: [
    group('What to describe', {
      dereference: { short: 'L', help: 'what a link points to, not the link' },
      'file-system': { short: 'f', help: 'the file system that holds each path' },
    }),
    extensions('Paths', {
      null: { short: '0', help: 'piped paths end in NUL, as from find -print0' },
      directory: { short: 'C', value: 'DIR', help: 'look for relative paths in DIR' },
      recursive: { short: 'r', help: "describe a directory's entries instead of the directory" },
      depth: { value: 'N', help: 'the same, N levels down' },
      R: { sets: { depth: 'all' }, help: 'the same, all the way down' },
    }),
    extensions('Output', {
      long: { short: 'l', help: 'add mode, group, blocks, inode, links and change time' },
      fields: { value: 'LIST', help: 'show these fields, in this order' },
      'human-readable': { short: 'h', help: 'sizes such as 1.5K and 20M' },
      color: { ...WHEN, help: 'colour the labels' },
      ...JSON_FLAGS,
      legacy: { help: 'print what GNU stat prints' },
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
        help: 'the same, with backslash escapes and no newline',
      },
      terse: { short: 't', help: 'one line of numbers for each path' },
    }),
    group('Unlisted', {
      cached: { value: 'MODE', choices: ['default', 'never', 'always'] },
    }),
  ],
  examples: [
    ['scry main.ts', 'describe a file'],
    ['ls notes | scry -C notes', 'describe piped paths'],
    ['scry -R --jsonl src', 'everything below src, as JSON'],
    ['scry -c "%s %n" *.log', 'pick what to print, as with stat'],
  ],
});

export interface LegacyOutput {
  readonly kind: 'legacy';
  readonly template: { readonly text: ByteString; readonly isPrintf: boolean } | undefined;
  readonly terse: boolean;
}

export interface TextOutput {
  readonly kind: 'block';
  readonly fields: readonly Field[];
  readonly readableSizes: boolean;
  readonly color: boolean;
}

export interface JsonOutput {
  readonly kind: 'json';
  readonly style: JsonStyle;
  readonly fields: readonly Field[] | undefined;
}

export interface Settings {
  readonly follow: boolean;
  readonly fileSystem: boolean;
  readonly nulSeparated: boolean;
  readonly directory: ByteString | undefined;
  /** How many levels of a directory to describe; 0 for the directory itself. */
  readonly depth: number;
  readonly output: LegacyOutput | TextOutput | JsonOutput;
}

export type Arguments = ArgumentsOf<typeof command>;

export function toSettings(args: Arguments, context: Context): Settings {
  const { options } = args;
  const depth = options.depth ?? (options.recursive ? '1' : '0');
  return {
    follow: options.dereference ?? false,
    fileSystem: options['file-system'] ?? false,
    nulSeparated: options.null ?? false,
    directory: options.directory,
    depth: depth === 'all' ? Number.POSITIVE_INFINITY : parseCount('--depth', depth),
    output: outputOf(args, context),
  };
}

function outputOf({ options }: Arguments, context: Context): Settings['output'] {
  const { jsonStyle, template, terse = false } = options;
  const fields =
    options.fields === undefined ? undefined : parseChoices('--fields', options.fields, FIELDS, { size: 'bytes' });
  if (fields && options['file-system']) throw new UsageError('--fields: cannot be used with -f');
  if ((template || terse) && (jsonStyle || fields)) {
    throw new UsageError(`--${jsonStyle ?? 'fields'}: cannot be used with -c, --printf or -t`);
  }
  if (jsonStyle) return { kind: 'json', style: jsonStyle, fields };
  if (template || terse || (options.legacy && !fields)) {
    return {
      kind: 'legacy',
      terse,
      template: template && { text: options[template] ?? '', isPrintf: template === 'printf' },
    };
  }
  return {
    kind: 'block',
    fields: fields ?? FIELDS.filter((field) => options.long || !LONG_ONLY.includes(field)),
    readableSizes: options['human-readable'] ?? false,
    color: context.wantsColor(options.color ?? 'auto'),
  };
}
