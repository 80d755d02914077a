import type { ByteString } from '@tools/core/bytes';
import type { Output } from '@tools/core/io';
import { displayWidth } from '@tools/core/text';
import type { Entry } from '../gather/entry.ts';
import { type ColumnSources, measureColumns, titleOf } from './columns.ts';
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

/** One entry a line: the long view, the single column, and the tree. */
export function writeRows({ entries, measured, branches }: Listing, printContext: PrintContext): void {
  const { settings, names, output } = printContext;
  const columns = measureColumns(measured, printContext);
  const isAligned = names.needAligning(measured);
  const isLong = settings.format === 'long';
  // GNU counts a name's column from the end of the owners. It only matters for clearing wrapped lines.
  const firstCounted = settings.columns.findLastIndex((name) => name === 'user' || name === 'group') + 1;

  const nameCell = (entry: Entry, row: number, column: number): ByteString =>
    (branches?.[row] ?? '') +
    (isLong ? names.nameWithTarget(entry, isAligned, column) : names.name(entry, isAligned, 0) + names.mark(entry));
  const innerNames = columns.slice(0, -1).includes('name')
    ? padNames(
        entries.map((entry, row) => nameCell(entry, row, 0)),
        settings.titles,
      )
    : undefined;
  const writeLine = (line: ByteString): void =>
    output.write((columns.at(-1) === 'name' ? line : line.replace(/ +$/, '')) + settings.lineEnd);

  if (settings.titles) {
    writeLine(
      columns.map((column) => (column === 'name' ? (innerNames?.at(-1) ?? titleOf(column)) : column.title)).join(' '),
    );
  }
  for (let row = 0; row < entries.length; row++) {
    const entry = entries[row] as Entry;
    let line = names.colorizer?.startRow() ?? '';
    let countedFrom = 0;
    for (let index = 0; index < columns.length; index++) {
      const column = columns[index] ?? 'name';
      if (index > 0) line += ' ';
      if (index === firstCounted) countedFrom = line.length;
      line +=
        column === 'name' ? (innerNames?.[row] ?? nameCell(entry, row, line.length - countedFrom)) : column.cell(entry);
    }
    writeLine(line);
  }
}

/** Names that other columns follow, all as wide as the widest. The title, if there is one, comes last. */
function padNames(cells: ByteString[], hasTitle: boolean): ByteString[] {
  if (hasTitle) cells.push(titleOf('name'));
  const widthOf = (cell: ByteString): number => displayWidth(cell.replace(ESCAPE_SEQUENCE, ''), true);
  const width = cells.reduce((most, cell) => Math.max(most, widthOf(cell)), 0);
  return cells.map((cell) => cell + ' '.repeat(width - widthOf(cell)));
}
