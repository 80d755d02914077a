import type { ByteString } from '@tools/core/bytes';
import type { LineEnd, Output } from '@tools/core/io';
import { displayWidth } from '@tools/core/text';
import type { Entry } from '../gather/entry.ts';
import { type Column, type ColumnSources, measureColumns, titleOf } from './columns.ts';
import type { Names } from './names.ts';

export interface PrintContext extends ColumnSources {
  readonly names: Names;
  readonly output: Output;
}

export interface Listing {
  readonly entries: readonly Entry[];
  /** The entries that set the widths. Among operands these include the directories, which are listed later. */
  readonly measured: readonly Entry[];
  /** What to draw before each name in a tree. */
  readonly branches?: readonly ByteString[];
}

const ESCAPE_SEQUENCE = /\x1b\[[\d;]*[mK]|\x1b\]8;.*?\x1b\\/g;

const NAMES_PER_WRITE = 4096;

export function writeNames(names: readonly ByteString[], lineEnd: LineEnd, output: Output): void {
  for (let start = 0; start < names.length; start += NAMES_PER_WRITE) {
    output.write(
      names
        .slice(start, start + NAMES_PER_WRITE)
        .join(lineEnd)
        .concat(lineEnd),
    );
  }
}

/** One entry per line: the long format, the single column, and the tree. */
export function writeRows({ entries, measured, branches }: Listing, printContext: PrintContext): void {
  const { settings, names, output } = printContext;
  const columns = measureColumns(measured, printContext);
  const isAligned = names.needAligning(measured);
  const isLong = settings.format === 'long';

  const nameCell = (row: number, position: number): ByteString => {
    const entry = entries[row] as Entry;
    const name = isLong
      ? names.nameWithTarget(entry, isAligned, position)
      : names.name(entry, isAligned, 0).concat(names.indicator(entry));
    return branches?.[row]?.concat(name) ?? name;
  };
  const isNameInside = columns.slice(0, -1).includes('name');
  const innerNames = isNameInside
    ? padNames(
        entries.map((_, row) => nameCell(row, 0)),
        settings.titles,
      )
    : [];

  // GNU counts a name's position from the end of the owners. It only matters for clearing wrapped lines.
  const firstCounted = settings.columns.findLastIndex((name) => name === 'user' || name === 'group') + 1;
  const formatRow = (row: number): ByteString => {
    let line = (names.colorizer?.startRow() ?? '').concat(settings.indent);
    let countedFrom = 0;
    for (let index = 0; index < columns.length; index++) {
      const column = columns[index] as Column | 'name';
      if (index > 0) line = line.concat(' ');
      if (index === firstCounted) countedFrom = line.length;
      if (column !== 'name') line = line.concat(column.cell(entries[row] as Entry));
      else line = line.concat(innerNames[row] ?? nameCell(row, line.length - countedFrom));
    }
    return line;
  };
  const writeLine = (line: ByteString): void =>
    output.write((columns.at(-1) === 'name' ? line : line.replace(/ +$/, '')).concat(settings.lineEnd));

  if (settings.titles) {
    writeLine(
      columns.map((column) => (column === 'name' ? (innerNames.at(-1) ?? titleOf(column)) : column.title)).join(' '),
    );
  }
  for (let row = 0; row < entries.length; row++) writeLine(formatRow(row));
}

/** Names that other columns follow, all as wide as the widest. The title, if there is one, comes last. */
function padNames(cells: ByteString[], hasTitle: boolean): ByteString[] {
  if (hasTitle) cells.push(titleOf('name'));
  const widthOf = (cell: ByteString): number => displayWidth(cell.replace(ESCAPE_SEQUENCE, ''), true);
  const width = cells.reduce((max, cell) => Math.max(max, widthOf(cell)), 0);
  return cells.map((cell) => cell.concat(' '.repeat(width - widthOf(cell))));
}
