import type { ByteString } from '@tools/core/bytes';
import {
  type ArgumentsOf,
  badValue,
  type Context,
  defineCommand,
  ENCODING_FLAG,
  extensions,
  group,
  lineEndOf,
  parseEncoding,
  ZERO_TERMINATED_FLAG,
} from '@tools/core/cli';
import { type Encoding, type LineEnd, UsageError } from '@tools/core/io';
import { characters } from '@tools/core/text';
import { description, version } from '../package.json';
import { complement, parseSpans, type Span } from './spans.ts';

export const command = defineCommand({
  name: 'cccut',
  version,
  description,
  usage: '-b LIST | -c LIST | -f LIST [FLAG]... [FILE]...',
  notes: [
    'A LIST is numbers and ranges from 1, parted by commas: 2, 2-5, 2- or -5. What it picks is printed once, in the order of the input.',
    'With no FILE, or for -, reads standard input.',
  ],
  flags: [
    group('What to pick', {
      bytes: { short: 'b', value: 'LIST', help: 'these bytes' },
      characters: { short: 'c', value: 'LIST', help: 'these characters' },
      fields: { short: 'f', value: 'LIST', help: 'these fields, and all of a line that has no delimiter' },
      complement: { help: 'everything else' },
      'no-partial': { short: 'n', help: 'with -b, whole characters: those whose last byte is picked' },
    }),
    group('Delimiters', {
      delimiter: { short: 'd', value: 'CHAR', help: 'what parts fields; a tab by default' },
      'only-delimited': { short: 's', help: 'leave out lines that have no delimiter' },
      'output-delimiter': { short: 'O', value: 'TEXT', help: 'what to print between the picked parts' },
      ...ZERO_TERMINATED_FLAG,
    }),
    extensions('Beyond cut', {
      csv: { help: 'read CSV: fields may be quoted, and without -d the delimiter is found from the first rows' },
      encoding: { ...ENCODING_FLAG.encoding, exact: true },
    }),
  ],
  examples: [
    ['cccut -d: -f1,7 /etc/passwd', 'users and their shells'],
    ['cccut --csv -f2- table.csv', 'drop the first column of a spreadsheet'],
  ],
});

export type Arguments = ArgumentsOf<typeof command>;

export interface Settings {
  readonly unit: 'bytes' | 'unsplit-bytes' | 'characters' | 'fields';
  readonly spans: readonly Span[];
  readonly delimiter: ByteString;
  readonly outputDelimiter: ByteString;
  readonly onlyDelimited: boolean;
  readonly lineEnd: LineEnd;
  readonly utf8: boolean;
  readonly encoding: Encoding | undefined;
  /** With `--csv`, the separators that were named. The others come from the input. */
  readonly csv: Readonly<Record<'separator' | 'outputSeparator', ByteString | undefined>> | undefined;
}

export function toSettings({ options, sequence }: Arguments, { locale }: Context): Settings {
  const [list, excess] = sequence.filter(({ name }) => ['bytes', 'characters', 'fields'].includes(name));
  if (!list || excess) throw new UsageError('needs exactly one of -b, -c and -f');
  const fieldFlag = (['delimiter', 'only-delimited', 'csv'] as const).find((flag) => options[flag] !== undefined);
  if (fieldFlag && list.name !== 'fields') throw new UsageError(`--${fieldFlag}: needs -f`);

  const encoding = parseEncoding(options.encoding);
  const utf8 = locale.utf8 || encoding !== undefined;
  // An empty argument is how a shell can spell NUL.
  const [separator, outputSeparator] = [options.delimiter, options['output-delimiter']].map((text) =>
    text === '' ? '\0' : text,
  );
  const delimiter = separator ?? '\t';
  if (characters(delimiter, utf8).length > 1) throw badValue('--delimiter', delimiter, 'a single character');
  const spans = parseSpans(`--${list.name}`, String(list.value));
  const textUnit = list.name === 'characters' ? 'characters' : options['no-partial'] ? 'unsplit-bytes' : 'bytes';
  return {
    unit: list.name === 'fields' ? 'fields' : utf8 ? textUnit : 'bytes',
    spans: options.complement ? complement(spans) : spans,
    delimiter,
    outputDelimiter: outputSeparator ?? (list.name === 'fields' ? delimiter : ''),
    onlyDelimited: options['only-delimited'] ?? false,
    lineEnd: lineEndOf(options),
    utf8,
    encoding,
    csv: options.csv && { separator, outputSeparator },
  };
}
