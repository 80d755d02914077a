import { type ByteString, b } from '@tools/core/bytes';
import { type Context, type ThreadSettings, threadSettings } from '@tools/core/cli';
import { UsageError } from '@tools/core/io';
import type { TimeField } from '@tools/core/stat';
import type { JsonStyle } from '@tools/core/text';
import { type Arguments, DEPTH_HINT } from './flags.ts';
import { type ColumnSettings, columnSettings } from './settings/columns.ts';
import { type EntrySettings, entrySettings } from './settings/entries.ts';
import { type LayoutSettings, layoutSettings } from './settings/layout.ts';
import { type NameSettings, nameSettings } from './settings/names.ts';
import { type SizeUnits, sizeUnits } from './settings/size-units.ts';
import { type TimeStyle, timeStyle } from './settings/time-style.ts';

type Options = Arguments['options'];

export interface Settings
  extends LayoutSettings,
    NameSettings,
    SizeUnits,
    EntrySettings,
    ColumnSettings,
    ThreadSettings {
  readonly operands: readonly ByteString[];
  /**
   * The number in an argument pair such as `-L 2`. The user probably meant a depth, as in the tree command, but here
   * `2` is a file name. If that file cannot be listed, the error suggests `--depth`.
   */
  readonly mistakenDepth: ByteString | undefined;

  readonly sort: NonNullable<Options['sort']>;
  readonly reverse: boolean;
  readonly directoriesFirst: boolean;
  readonly time: TimeField;

  readonly totalSize: boolean;
  readonly summary: boolean;
  /** Whether `--dired` is in effect: the listing is followed by the byte offsets of its names, for Emacs. */
  readonly dired: boolean;
  /** The prefix of each line: two spaces with `--dired`, otherwise empty. */
  readonly indent: ByteString;
  readonly timeStyle: TimeStyle | undefined;
  readonly jsonStyle: JsonStyle | undefined;
}

const TIME_FIELDS = { atime: 'accessed', ctime: 'changed', mtime: 'modified', birth: 'created' } as const;

export function toSettings(args: Arguments, context: Context): Settings {
  const { options } = args;
  const layout = layoutSettings(args, context);
  const isLong = layout.format === 'long';
  const names = nameSettings(args, context);
  const entries = entrySettings(args, isLong || names.indicators === 'classify');
  const time = TIME_FIELDS[options.time ?? 'mtime'];
  const columns = columnSettings(options, { isLong, tree: entries.tree, time, output: context.stdout });
  const usesSizes = columns.columns.includes('size') || options.sort === 'size' || options.jsonStyle !== undefined;
  const { dired, indent } = diredSettings(options, { ...layout, ...names, ...columns });
  return {
    ...layout,
    ...names,
    ...sizeUnits(options, context),
    ...entries,
    ...columns,
    operands: args.operands,
    mistakenDepth: mistakenDepthOf(options, context),
    sort: options.sort ?? (options.time && !isLong ? 'time' : 'name'),
    reverse: options.reverse ?? false,
    directoriesFirst: options['group-directories-first'] ?? false,
    time,
    totalSize: options['total-size'] === true && usesSizes,
    summary: options.summary ?? false,
    dired,
    indent,
    timeStyle: isLong ? timeStyle(options['time-style'], context) : undefined,
    jsonStyle: options.jsonStyle,
    ...threadSettings(options),
  };
}

/**
 * Decides whether `--dired` is in effect. As in GNU ls, it is cancelled by a later `--hyperlink` or a later layout flag
 * such as `-C`. Throws a usage error if it is combined with an incompatible flag, such as `--tree` or `--zero`.
 */
function diredSettings(
  { offsets, jsonStyle, lineEnd, summary }: Options,
  { format, hyperlinkHost, isCustom }: Pick<Settings, 'format' | 'hyperlinkHost' | 'isCustom'>,
): Pick<Settings, 'dired' | 'indent'> {
  if (!offsets || format !== 'long' || hyperlinkHost !== undefined) return { dired: false, indent: '' };
  if (isCustom || jsonStyle || lineEnd)
    throw new UsageError('--dired: cannot be used with --zero, --columns, --header, --tree, --json or --jsonl');
  if (summary) throw new UsageError('--dired: cannot be used with --summary');
  return { dired: true, indent: b`  ` };
}

function mistakenDepthOf({ follow, depth, tree }: Options, context: Context): ByteString | undefined {
  if (follow !== 'always' || depth !== undefined) return undefined;
  const { argv } = context.host;
  // `--tree -L1` is valid (it means `-L -1`), but would silently print the whole tree instead of one level, so warn.
  if (tree && argv.some((word) => /^-\w*L1$/.test(word)))
    context.warn(`-L1: is read as the two flags -L and -1; ${DEPTH_HINT}`);
  return argv.find((word, index) => /^\d+$/.test(word) && /^-\w*L$/.test(argv[index - 1] ?? ''));
}
