import type { ByteString } from '@tools/core/bytes';
import {
  type Context,
  checkGitIgnore,
  parseEncoding,
  parseNameRules,
  type ThreadSettings,
  threadSettings,
} from '@tools/core/cli';
import { COUNT_FIELDS, type CountField, type CountOptions } from '@tools/core/count';
import { UsageError } from '@tools/core/io';
import type { NameRules } from '@tools/core/pattern';
import type { JsonStyle } from '@tools/core/text';
import type { Arguments } from './flags.ts';

type Options = Arguments['options'];

export interface Settings extends ThreadSettings {
  readonly operands: readonly ByteString[];
  /** The counts to print, in column order. With `--sort`, ccwc may compute one more count that it does not print. */
  readonly columns: readonly CountField[];
  readonly counting: Required<CountOptions>;
  /** The file named by `--files0-from`, which lists the files to count. */
  readonly list: ByteString | undefined;
  readonly total: 'auto' | 'always' | 'only' | 'never';
  readonly recursive: boolean;
  readonly nameRules: NameRules;
  readonly groupBy: Options['group-by'];
  readonly sort: Options['sort'];
  /** Whether rows are collected and printed at the end, as `--group-by` and `--sort` require. */
  readonly collectsRows: boolean;
  /** Whether a file counts only once even if several operands reach it. True with `--group-by`, or `--sort` with -r. */
  readonly skipsDuplicates: boolean;
  readonly gitIgnore: boolean;
  /**
   * The validated name given to `--encoding`. The name is stored because a decoder cannot be sent to a worker thread.
   */
  readonly encoding: ByteString | undefined;
  readonly jsonStyle: JsonStyle | undefined;
}

export function toSettings({ options, operands, optionsInOrder }: Arguments, context: Context): Settings {
  const list = options['files0-from'];
  if (list !== undefined && operands.length > 0)
    throw new UsageError('--files0-from: cannot be used with file names on the command line');
  if (options['git-ignore']) checkGitIgnore(options.recursive === true, operands, context);

  const encoding = parseEncoding(options.encoding) && options.encoding;
  const asked = COUNT_FIELDS.filter((field) => options[field === 'maxLineLength' ? 'max-line-length' : field]);
  const columns: CountField[] = asked.length > 0 ? asked : ['lines', 'words', 'bytes'];
  return {
    operands,
    columns,
    counting: {
      fields: COUNT_FIELDS.filter((field) => columns.includes(field) || field === options.sort),
      utf8: context.locale.utf8 || encoding !== undefined,
      noBreakSpaces: context.env('POSIXLY_CORRECT') === undefined,
    },
    list,
    total: options.total ?? 'auto',
    recursive: options.recursive ?? false,
    nameRules: parseNameRules(optionsInOrder, context),
    groupBy: options['group-by'],
    sort: options.sort,
    collectsRows: (options['group-by'] ?? options.sort) !== undefined,
    skipsDuplicates: options['group-by'] !== undefined || (options.sort !== undefined && options.recursive === true),
    gitIgnore: options['git-ignore'] ?? false,
    encoding,
    jsonStyle: options.jsonStyle,
    ...threadSettings(options),
  };
}
