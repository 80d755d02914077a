import type { ByteString } from '@tools/core/bytes';
import { type Context, parseChoices, parseCount, type ThreadSettings, threadSettings } from '@tools/core/cli';
import { UsageError } from '@tools/core/io';
import type { JsonStyle } from '@tools/core/text';
import { type Arguments, FIELDS, type Field } from './flags.ts';

const LONG_ONLY: readonly Field[] = ['mode', 'group', 'blocks', 'inode', 'links', 'changed'];

/**
 * Matches a `%` directive of BSD stat, such as `%z` or `%Sm`. URL escapes within a name, as in `my%20file`, do not
 * match.
 */
const BSD_DIRECTIVE = /(?:^%|%(?![\dA-F]{2}))[-+#.\d]*[a-zA-Z@]/;

export interface LegacyOutput {
  readonly kind: 'legacy';
  readonly template: { readonly text: ByteString; readonly isPrintf: boolean } | undefined;
  readonly terse: boolean;
}

export interface TextOutput {
  readonly kind: 'text';
  readonly fields: readonly Field[];
  readonly readableSizes: boolean;
  readonly color: boolean;
}

export interface JsonOutput {
  readonly kind: 'json';
  readonly style: JsonStyle;
  readonly fields: readonly Field[] | undefined;
}

export interface Settings extends ThreadSettings {
  /** The paths given on the command line. If there are none, paths are read from standard input. */
  readonly operands: readonly ByteString[];
  readonly follow: boolean;
  readonly fileSystem: boolean;
  /**
   * With -f, the first operand that looks like a format for BSD's `stat -f FORMAT`. If no such file exists, the error
   * suggests -c.
   */
  readonly bsdFormat: ByteString | undefined;
  readonly nulSeparated: boolean;
  readonly directory: ByteString | undefined;
  /** The number of levels below a directory operand to describe. 0 means to describe the directory itself. */
  readonly depth: number;
  readonly totalSize: boolean;
  readonly output: LegacyOutput | TextOutput | JsonOutput;
}

export function toSettings(args: Arguments, context: Context): Settings {
  const { options, operands } = args;
  const depth = options.depth ?? String(options.recursive ? 1 : 0);
  const settings: Settings = {
    operands,
    follow: options.dereference ?? false,
    fileSystem: options['file-system'] ?? false,
    bsdFormat: bsdFormatOf(args),
    nulSeparated: options.null ?? false,
    directory: options.directory,
    depth: depth === 'all' ? Number.POSITIVE_INFINITY : parseCount('--depth', depth),
    totalSize: options['total-size'] ?? false,
    output: outputOf(args, context),
    ...threadSettings(options),
  };
  if (settings.totalSize && settings.fileSystem) throw new UsageError('--total-size: cannot be used with -f');
  if (operands.length === 0 && context.readsTerminal) {
    throw new UsageError('usage: scry [FLAG]... PATH..., or pipe paths in, as in ls | scry');
  }
  return settings;
}

function bsdFormatOf({ options, operands }: Arguments): ByteString | undefined {
  if (!options['file-system'] || options.template) return undefined;
  return operands.find((operand) => BSD_DIRECTIVE.test(operand));
}

function outputOf({ options }: Arguments, context: Context): Settings['output'] {
  const { jsonStyle, template, terse = false } = options;
  const fields = parseFields(options);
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
    kind: 'text',
    fields: fields ?? FIELDS.filter((field) => options.long || !LONG_ONLY.includes(field)),
    readableSizes: options['human-readable'] ?? false,
    color: context.wantsColor(options.color ?? 'auto'),
  };
}

function parseFields(options: Arguments['options']): Field[] | undefined {
  if (options.fields === undefined) return undefined;
  const synonyms: Record<string, Field> = { size: 'bytes', ...(options['total-size'] && { totalsize: 'bytes' }) };
  const fields = parseChoices('--fields', options.fields, FIELDS, synonyms);
  if (options['file-system']) throw new UsageError('--fields: cannot be used with -f');
  return fields;
}
