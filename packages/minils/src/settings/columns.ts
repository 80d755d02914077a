import { parseChoices } from '@tools/core/cli';
import type { Output } from '@tools/core/io';
import type { TimeField } from '@tools/core/stat';
import { type Arguments, COLUMN_NAMES } from '../flags.ts';

type Options = Arguments['options'];

export type ColumnName = (typeof COLUMN_NAMES)[number];

export interface ColumnSettings {
  /**
   * The columns to print, in order. Outside the long format these are the name and any fields before it (`-i`, `-s`).
   */
  readonly columns: readonly ColumnName[];
  /** Whether the long format is changed by `--columns`, `--header` or `--tree`, so it need not match GNU ls exactly. */
  readonly isCustom: boolean;
  /** Whether modes, sizes, times and git statuses are coloured as well as names, when colour is on. */
  readonly colorsDetails: boolean;
  readonly titles: boolean;
  readonly totalLine: boolean;
  readonly numericIds: boolean;
}

interface View {
  readonly isLong: boolean;
  readonly tree: boolean;
  readonly time: TimeField;
  readonly output: Pick<Output, 'isTerminal'>;
}

export function columnSettings(options: Options, view: View): ColumnSettings {
  const { isLong, tree } = view;
  const picked = options.columns === undefined ? undefined : parseChoices('--columns', options.columns, COLUMN_NAMES);
  const columns = withGit(isLong && picked ? picked : standardColumns(options, view), options);
  const isCustom = isLong && (picked !== undefined || options.titles !== undefined || tree);
  return {
    columns,
    isCustom,
    colorsDetails: isCustom || tree || columns.includes('git'),
    titles: isLong && options.titles !== undefined,
    totalLine: isLong ? picked === undefined : options.size === true,
    numericIds: options.ids === 'numeric',
  };
}

function standardColumns(options: Options, view: View): ColumnName[] {
  const columns: ColumnName[] = [];
  if (options.inode) columns.push('inode');
  if (options.size) columns.push('blocks');
  if (view.isLong) {
    columns.push('mode', 'links');
    if (!options.user) columns.push('user');
    if (!options.group) columns.push('group');
    if (options.author) columns.push('user');
    columns.push('size', view.time);
  } else if (showsTotals(options, view)) {
    columns.push('size');
  }
  return [...columns, 'name'];
}

/**
 * Returns true if `--total-size` should add a size column to a short listing (one without `-l`). It normally does. The
 * exception is `minils --total-size -S | ...`, where a script wants just the names, largest first.
 */
function showsTotals(options: Options, { tree, output }: View): boolean {
  if (!options['total-size']) return false;
  return options.sort !== 'size' || tree || options['block-size'] !== undefined || output.isTerminal;
}

function withGit(columns: ColumnName[], { git }: Options): ColumnName[] {
  if (!git || columns.includes('git')) return columns;
  return columns.toSpliced(columns.includes('name') ? columns.indexOf('name') : columns.length, 0, 'git');
}
