import type { ByteString } from '@tools/core/bytes';
import type { LineEnd, Output } from '@tools/core/io';
import { displayWidth } from '@tools/core/text';
import type { Entry } from '../gather/entry.ts';
import { type Summary, summaryLine } from '../summary.ts';
import type { Writer } from './colorizer.ts';
import { type Column, type ColumnSources, measureColumns, titleOf } from './columns.ts';
import { DIM, paintPadded, UNDERLINE } from './detail-colors.ts';
import type { Names } from './names.ts';

export interface PrintContext<Target = Output> extends ColumnSources {
  readonly names: Names;
  readonly output: Target;
}

export interface Listing {
  readonly entries: readonly Entry[];
  /**
   * The entries that the columns must be wide enough for. This can be more than `entries`: in `minils -l a.txt src`,
   * the row for `a.txt` is aligned as if `src` had a row too.
   */
  readonly measured: readonly Entry[];
  /** With `--tree`, the branch prefix to draw before each name, such as `│   ├── `. */
  readonly branches?: readonly ByteString[];
}

/**
 * Matches the parts of a formatted name that take no space on screen. They are the escape sequences for colours and
 * hyperlinks, the `ESC ( B` that `tput sgr0` writes, and an internal marker (U+0100) that `Colorizer` inserts.
 */
const ESCAPE_SEQUENCE = /\u0100|\x1b\(B|\x1b\[[\d;]*[mK]|\x1b\]8;.*?\x1b\\/g;

const NAMES_PER_WRITE = 4096;

export function writeNames(names: readonly ByteString[], lineEnd: LineEnd, output: Output): void {
  for (let start = 0; start < names.length; start += NAMES_PER_WRITE) {
    const lines = names.slice(start, start + NAMES_PER_WRITE).join(lineEnd);
    output.write(lines.concat(lineEnd));
  }
}

/**
 * Prints one entry per line, for the long format, `-1` and `--tree`. If `target` is given, the lines are written to it
 * instead of to the output.
 */
export function writeRows({ entries, measured, branches }: Listing, printContext: PrintContext, target?: Writer): void {
  const { settings, names } = printContext;
  const colorizer = names.colorizer?.startListing();
  const output = target ?? colorizer ?? printContext.output;
  const { tint } = names;
  const columns = measureColumns(measured, printContext, tint);
  const isAligned = names.needAligning(measured);
  const isLong = settings.format === 'long';

  const nameCell = (row: number, position: number): ByteString => {
    const entry = entries[row] as Entry;
    const branch = branches?.[row] ?? '';
    const lead = tint && branch ? tint(branch, DIM) : branch;
    const name = isLong
      ? names.nameWithTarget(entry, isAligned, position)
      : names.name(entry, isAligned, 0).concat(names.indicator(entry));
    return lead.concat(name);
  };
  const isNameInside = columns.slice(0, -1).includes('name');
  const innerNames = isNameInside
    ? padNames(
        entries.map((_, row) => nameCell(row, 0)),
        settings.titles,
      )
    : [];

  // A coloured name that wraps onto the next line is followed by a "clear to end of line" sequence. To decide whether a
  // name wraps, GNU ls counts its position from the end of the user and group columns, not from the start of the line.
  // Count the same way, so that the output matches.
  const firstCounted = settings.columns.findLastIndex((name) => name === 'user' || name === 'group') + 1;
  const formatRow = (row: number): ByteString => {
    let line = (names.colorizer?.startRow() ?? '').concat(settings.indent);
    let countedFrom = 0;
    for (let index = 0; index < columns.length; index++) {
      const column = columns[index] as Column | 'name';
      if (index > 0) line = line.concat(' ');
      if (index === firstCounted) countedFrom = line.length;
      if (column === 'name') line = line.concat(innerNames[row] ?? nameCell(row, line.length - countedFrom));
      else {
        const plain = column.cell(entries[row] as Entry);
        const shown = column.paint?.(plain) ?? plain;
        line = line.concat(shown);
        countedFrom += shown.length - plain.length;
      }
    }
    return line;
  };
  const writeLine = (line: ByteString): void =>
    output.write((columns.at(-1) === 'name' ? line : line.replace(/ +$/, '')).concat(settings.lineEnd));

  if (settings.titles) {
    const titles = columns.map((column) => (column === 'name' ? (innerNames.at(-1) ?? titleOf(column)) : column.title));
    writeLine(titles.map((title) => (tint ? paintPadded(title, UNDERLINE, tint) : title)).join(' '));
  }
  for (let row = 0; row < entries.length; row++) writeLine(formatRow(row));
}

export function writeEnd(summary: Summary | undefined, { settings, names, output }: PrintContext): void {
  names.colorizer?.finish();
  if (summary) output.write(summaryLine(summary).concat(settings.lineEnd));
}

/**
 * Pads names to equal width, so that columns after the name line up. With `hasTitle`, the column title `Name` is padded
 * too and returned as an extra last element.
 */
function padNames(cells: ByteString[], hasTitle: boolean): ByteString[] {
  if (hasTitle) cells.push(titleOf('name'));
  const widthOf = (cell: ByteString): number => displayWidth(cell.replace(ESCAPE_SEQUENCE, ''), true);
  const width = cells.reduce((max, cell) => Math.max(max, widthOf(cell)), 0);
  return cells.map((cell) => cell.concat(' '.repeat(width - widthOf(cell))));
}
