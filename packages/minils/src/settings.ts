import { type ByteString, b } from '@tools/core/bytes';
import { type Context, parseChoices, parseJobs } from '@tools/core/cli';
import { UsageError } from '@tools/core/io';
import type { TimeField } from '@tools/core/stat';
import type { JsonStyle } from '@tools/core/text';
import { type Arguments, COLUMN_NAMES, DEPTH_HINT } from './flags.ts';
import { type EntrySettings, entrySettings } from './settings/entries.ts';
import { type LayoutSettings, layoutSettings } from './settings/layout.ts';
import { type NameSettings, nameSettings } from './settings/names.ts';
import { type SizeUnits, sizeUnits } from './settings/size-units.ts';
import { type TimeStyle, timeStyle } from './settings/time-style.ts';

type Options = Arguments['options'];

export type ColumnName = (typeof COLUMN_NAMES)[number];

export interface Settings extends LayoutSettings, NameSettings, SizeUnits, EntrySettings {
  readonly operands: readonly ByteString[];
  /** The operand that would be the depth, if the command line was written for tree. */
  readonly strayDepth: ByteString | undefined;

  readonly sort: NonNullable<Options['sort']>;
  readonly reverse: boolean;
  readonly directoriesFirst: boolean;
  readonly time: TimeField;

  /** All of the long format; in the other layouts, what precedes the name, and the name. */
  readonly columns: readonly ColumnName[];
  /** Whether the user picked the columns, or asked for titles, so that GNU's quirks need not be kept. */
  readonly isCustom: boolean;
  readonly titles: boolean;
  readonly totalLine: boolean;
  /** Whether the names' offsets follow the listing, whose lines then start with `indent`. */
  readonly dired: boolean;
  readonly indent: ByteString;
  readonly numericIds: boolean;
  readonly timeStyle: TimeStyle | undefined;
  readonly jsonStyle: JsonStyle | undefined;
  readonly jobs: number | undefined;
}

const TIME_FIELDS = { atime: 'accessed', ctime: 'changed', mtime: 'modified', birth: 'created' } as const;

export function toSettings(args: Arguments, context: Context): Settings {
  const { options } = args;
  const layout = layoutSettings(args, context);
  const isLong = layout.format === 'long';
  const names = nameSettings(args, context);
  const entries = entrySettings(args, isLong || names.indicators === 'classify');
  const time = TIME_FIELDS[options.time ?? 'mtime'];
  const picked = options.columns === undefined ? undefined : parseChoices('--columns', options.columns, COLUMN_NAMES);
  const columns = isLong && picked ? withGit(picked, options) : standardColumns(options, isLong, time);
  const isCustom = isLong && (picked !== undefined || options.titles !== undefined || entries.tree);
  const { dired, indent } = diredSettings(options, { ...layout, ...names, isCustom });
  return {
    ...layout,
    ...names,
    ...sizeUnits(options, context),
    ...entries,
    operands: args.operands,
    strayDepth: strayDepthOf(options, context),
    sort: options.sort ?? (options.time && !isLong ? 'time' : 'name'),
    reverse: options.reverse ?? false,
    directoriesFirst: options['group-directories-first'] ?? false,
    time,
    columns,
    isCustom,
    dired,
    indent,
    titles: isLong && options.titles !== undefined,
    totalLine: isLong ? picked === undefined : options.size === true,
    numericIds: options.ids === 'numeric',
    timeStyle: isLong ? timeStyle(options['time-style'], context) : undefined,
    jsonStyle: options.jsonStyle,
    jobs: maxThreads(parseJobs(options), entries, columns, dired),
  };
}

/** As in GNU, a later flag for links or for another layout undoes it. */
function diredSettings(
  { offsets, jsonStyle, lineEnd }: Options,
  { format, hyperlinkHost, isCustom }: Pick<Settings, 'format' | 'hyperlinkHost' | 'isCustom'>,
): Pick<Settings, 'dired' | 'indent'> {
  if (!offsets || format !== 'long' || hyperlinkHost !== undefined) return { dired: false, indent: '' };
  if (isCustom || jsonStyle || lineEnd)
    throw new UsageError('--dired: cannot be used with --zero, --columns, --header, --tree or JSON');
  return { dired: true, indent: b`  ` };
}

function strayDepthOf({ follow, depth, tree }: Options, context: Context): ByteString | undefined {
  if (follow !== 'always' || depth !== undefined) return undefined;
  const { argv } = context.host;
  // This is no error, but would print the whole tree without a word.
  if (tree && argv.some((word) => /^-\w*L1$/.test(word))) context.warn(`-L1: means -L -1; ${DEPTH_HINT}`);
  return argv.find((word, index) => /^\d+$/.test(word) && /^-\w*L$/.test(argv[index - 1] ?? ''));
}

/** A tree and offsets run on from one directory into the next, and what git has said stays with the thread that asked. */
function maxThreads(
  jobs: number | undefined,
  { tree, gitIgnore }: EntrySettings,
  columns: ColumnName[],
  dired: boolean,
): number | undefined {
  return tree || dired || gitIgnore || columns.includes('git') ? 1 : jobs;
}

function standardColumns(options: Options, isLong: boolean, time: TimeField): ColumnName[] {
  const columns: ColumnName[] = [];
  if (options.inode) columns.push('inode');
  if (options.size) columns.push('blocks');
  if (isLong) {
    columns.push('mode', 'links');
    if (!options.user) columns.push('user');
    if (!options.group) columns.push('group');
    if (options.author) columns.push('user');
    columns.push('size', time);
  }
  return withGit([...columns, 'name'], options);
}

function withGit(columns: ColumnName[], { git }: Options): ColumnName[] {
  if (!git || columns.includes('git')) return columns;
  return columns.toSpliced(columns.includes('name') ? columns.indexOf('name') : columns.length, 0, 'git');
}
