import type { ByteString } from '@tools/core/bytes';
import {
  type ArgumentsOf,
  type Context,
  defineCommand,
  ENCODING_FLAG,
  extensions,
  GIT_IGNORE_FLAG,
  group,
  JSON_FLAGS,
  parseCount,
  parseEncoding,
} from '@tools/core/cli';
import { COUNT_FIELDS, type CountField, type CountOptions } from '@tools/core/count';
import { type Encoding, UsageError } from '@tools/core/io';
import type { JsonStyle } from '@tools/core/text';
import { isGlob } from '@tools/core/walk';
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
      words: { short: 'w', help: 'count runs of anything but white space' },
      chars: { short: 'm', help: 'count characters' },
      bytes: { short: 'c', help: 'count bytes' },
      'max-line-length': { short: 'L', help: 'measure the display width of the widest line' },
    }),
    group('Input and output', {
      'files0-from': { value: 'LIST', help: 'count the files named in LIST (- for standard input), each ended by NUL' },
      total: { value: 'WHEN', choices: ['auto', 'always', 'only', 'never'], help: 'when to print the total' },
      debug: { help: 'say on standard error which counter is in use' },
    }),
    extensions('Beyond wc', {
      paragraphs: { help: 'count runs of lines that are not blank' },
      recursive: { short: 'r', help: 'count the files below each directory, in order, following no links' },
      ...GIT_IGNORE_FLAG,
      ...ENCODING_FLAG,
      ...JSON_FLAGS,
      jobs: { short: 'j', value: 'N', help: 'use at most N threads' },
    }),
  ],
  examples: [
    ['ccwc -l notes.txt', 'count lines'],
    ['ccwc -w "docs/**/*.md"', 'count words, with or without a shell'],
    ['ccwc -r --git-ignore --json src', 'describe a source tree'],
  ],
});

export interface Settings {
  readonly counting: Required<CountOptions>;
  readonly list: ByteString | undefined;
  readonly total: 'auto' | 'always' | 'only' | 'never';
  readonly recursive: boolean;
  readonly gitIgnore: boolean;
  readonly encoding: Encoding | undefined;
  readonly jsonStyle: JsonStyle | undefined;
  readonly jobs: number | undefined;
  readonly debug: boolean;
}

export function toSettings({ options, operands }: ArgumentsOf<typeof command>, context: Context): Settings {
  const list = options['files0-from'];
  if (list !== undefined && operands.length > 0)
    throw new UsageError('--files0-from: cannot be used with file operands');
  if (options['git-ignore'] && !options.recursive && !operands.some((operand) => isGlob(operand, context.platform))) {
    throw new UsageError('--git-ignore: needs -r, or a glob in quotes');
  }

  const encoding = parseEncoding(options.encoding);
  const asked = COUNT_FIELDS.filter((field) => options[field === 'maxLineLength' ? 'max-line-length' : field]);
  const fields: CountField[] = asked.length > 0 ? asked : ['lines', 'words', 'bytes'];
  return {
    counting: {
      fields,
      utf8: context.locale.utf8 || encoding !== undefined,
      noBreakSpaces: context.env('POSIXLY_CORRECT') === undefined,
    },
    list,
    total: options.total ?? 'auto',
    recursive: options.recursive ?? false,
    gitIgnore: options['git-ignore'] ?? false,
    encoding,
    jsonStyle: options.jsonStyle,
    jobs: options.jobs === undefined ? undefined : parseCount('--jobs', options.jobs, 1),
    debug: options.debug ?? false,
  };
}
