import type { ByteString } from '@tools/core/bytes';
import { badValue, type Context, lineEndOf, matchChoice, parseEncoding } from '@tools/core/cli';
import { type Encoding, type LineEnd, UsageError } from '@tools/core/io';
import { characters } from '@tools/core/text';
import { parseNames } from './csv/column-names.ts';
import { type Arguments, UNTRIMMED } from './flags.ts';
import { complement, parseSpans, type Span } from './spans.ts';

type Options = Arguments['options'];

/** The column names given to `--columns`, and whether `--complement` inverts the selection. */
export interface NamedColumns {
  readonly names: readonly ByteString[];
  readonly isComplement: boolean;
}

export interface Settings {
  readonly operands: readonly ByteString[];
  readonly unit: 'bytes' | 'unsplit-bytes' | 'characters' | 'fields';
  /** The selected ranges of bytes, characters or fields. Empty with `--columns`, where each input's header decides. */
  readonly spans: readonly Span[];
  readonly named: NamedColumns | undefined;
  /** Set if runs of blanks separate fields (-w, or -F without -d). Each run becomes one tab before cutting. */
  readonly blanks: 'untrimmed' | 'trimmed' | undefined;
  readonly delimiter: ByteString;
  readonly outputDelimiter: ByteString;
  readonly onlyDelimited: boolean;
  readonly lineEnd: LineEnd;
  readonly utf8: boolean;
  readonly encoding: Encoding | undefined;
  /** With `--csv`, the separators given by -d and -O. An undefined separator is detected from the input. */
  readonly csv: Readonly<Record<'separator' | 'outputSeparator', ByteString | undefined>> | undefined;
}

const LISTS = ['bytes', 'characters', 'fields', 'F'];
const FIELD_FLAGS = ['delimiter', 'whitespace-delimited', 'only-delimited', 'csv'] as const;

export function toSettings(args: Arguments, { locale }: Context): Settings {
  const { options, operands } = args;
  const encoding = parseEncoding(options.encoding);
  const utf8 = locale.utf8 || encoding !== undefined;
  const selection = parseSelection(args);
  const unit = unitOf(options, utf8);
  const fieldFlag = FIELD_FLAGS.find((flag) => options[flag] !== undefined);
  if (fieldFlag && unit !== 'fields') throw new UsageError(`--${fieldFlag}: needs -f`);

  // An empty delimiter means NUL, because a command-line argument cannot contain a NUL byte.
  const [separator, outputSeparator = options.F && ' '] = [options.delimiter, options['output-delimiter']].map(
    (text) => (text === '' ? '\0' : text),
  );
  const delimiter = separator ?? '\t';
  if (characters(delimiter, utf8).length > 1) throw badValue('--delimiter', delimiter, 'a single character');
  return {
    operands,
    unit,
    ...selection,
    blanks: parseBlanks(options),
    delimiter,
    outputDelimiter: outputSeparator ?? (unit === 'fields' ? delimiter : ''),
    onlyDelimited: options['only-delimited'] ?? false,
    lineEnd: lineEndOf(options),
    utf8,
    encoding,
    csv: options.csv && { separator, outputSeparator },
  };
}

function parseSelection({ options, optionsInOrder }: Arguments): Pick<Settings, 'spans' | 'named'> {
  const { columns, complement: isComplement = false } = options;
  const [list, excess] = optionsInOrder.filter(({ name }) => LISTS.includes(name));
  if (columns) {
    if (list) throw new UsageError('--columns: cannot be used with -b, -c, -f or -F');
    if (!options.csv) throw new UsageError('--columns: needs --csv');
    return { spans: [], named: { names: columns.flatMap(parseNames), isComplement } };
  }
  if (!list || excess) throw new UsageError('needs exactly one of -b, -c, -f, -F or --columns');
  const spans = parseSpans(list.name === 'F' ? '-F' : `--${list.name}`, list.value as ByteString);
  return { spans: isComplement ? complement(spans) : spans, named: undefined };
}

function parseBlanks({ 'whitespace-delimited': value, F, delimiter, csv }: Options): Settings['blanks'] {
  if (csv && (value ?? F) !== undefined) throw new UsageError('--csv: cannot be used with -w or -F');
  if (value === undefined) return F !== undefined && delimiter === undefined ? 'untrimmed' : undefined;
  if (delimiter !== undefined) throw new UsageError('--whitespace-delimited: cannot be used with -d');
  if (value === UNTRIMMED) return 'untrimmed';
  if (matchChoice(value, ['trimmed'])) return 'trimmed';
  throw badValue('--whitespace-delimited', value, "a valid value; the only valid value is 'trimmed'");
}

function unitOf(options: Options, utf8: boolean): Settings['unit'] {
  if ((options.bytes ?? options.characters) === undefined) return 'fields';
  if (!utf8) return 'bytes';
  if (options.characters !== undefined) return 'characters';
  return options['no-partial'] ? 'unsplit-bytes' : 'bytes';
}
