import type { ByteString } from '@tools/core/bytes';
import { badValue, type Context, lineEndOf, parseEncoding } from '@tools/core/cli';
import { type Encoding, type LineEnd, UsageError } from '@tools/core/io';
import { characters } from '@tools/core/text';
import type { Arguments } from './flags.ts';
import { complement, parseSpans, type Span } from './spans.ts';

export interface Settings {
  readonly operands: readonly ByteString[];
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

export function toSettings({ options, operands, sequence }: Arguments, { locale }: Context): Settings {
  const [list, excess] = sequence.filter(({ name }) => ['bytes', 'characters', 'fields'].includes(name));
  if (!list || excess) throw new UsageError('needs exactly one of -b, -c and -f');
  const fieldFlag = (['delimiter', 'only-delimited', 'csv'] as const).find((flag) => options[flag] !== undefined);
  if (fieldFlag && list.name !== 'fields') throw new UsageError(`--${fieldFlag}: needs -f`);

  const encoding = parseEncoding(options.encoding);
  const utf8 = locale.utf8 || encoding !== undefined;
  // An empty argument is how a shell can pass NUL.
  const [separator, outputSeparator] = [options.delimiter, options['output-delimiter']].map((text) =>
    text === '' ? '\0' : text,
  );
  const delimiter = separator ?? '\t';
  if (characters(delimiter, utf8).length > 1) throw badValue('--delimiter', delimiter, 'a single character');
  const spans = parseSpans(`--${list.name}`, options.bytes ?? options.characters ?? options.fields ?? '');
  return {
    operands,
    unit: unitOf(options, utf8),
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

function unitOf(options: Arguments['options'], utf8: boolean): Settings['unit'] {
  if (options.fields !== undefined) return 'fields';
  if (!utf8) return 'bytes';
  if (options.characters !== undefined) return 'characters';
  return options['no-partial'] ? 'unsplit-bytes' : 'bytes';
}
