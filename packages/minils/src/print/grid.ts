/**
 * Prints several names on each line: in columns filled downwards (`-C`) or across (`-x`), or with commas (`-m`).
 *
 * Like GNU ls, a grid uses as many columns as fit, each as wide as its own longest name plus a gap of two. Column
 * counts are tried from the largest down. With `-C -w 24`, these five names would need a width of 8 + 8 + 10 = 26 in
 * three columns, so they get two:
 *
 *   apple   date
 *   banana  elderberry
 *   cherry
 */

import { type ByteString, b } from '@tools/core/bytes';
import { displayWidth } from '@tools/core/text';
import type { Entry } from '../gather/entry.ts';
import type { Writer } from './colorizer.ts';
import { measureColumns } from './columns.ts';
import type { Listing, PrintContext } from './rows.ts';

const GAP = 2;
const MIN_COLUMN_WIDTH = 1 + GAP;

interface Cells {
  readonly widths: readonly number[];
  /** Returns the text of the cell at `index`. `position` is the screen column at which the cell starts. */
  text(index: number, position: number): ByteString;
}

/** Prints a listing with several entries on each line, for `-C`, `-x` and `-m`. */
export function writeGrid(listing: Listing, outer: PrintContext): void {
  const printContext = { ...outer, output: outer.names.colorizer?.startListing() ?? outer.output };
  const { format, lineWidth } = printContext.settings;
  const cells = toCells(listing, printContext);
  if (format === 'commas') writeWrapped(cells, b`,`, printContext);
  else if (lineWidth === 0) writeWrapped(cells, ' ', printContext);
  else writeColumns(cells, format === 'vertical', printContext);
}

function toCells({ entries, measured }: Listing, printContext: PrintContext<Writer>): Cells {
  const { names, settings } = printContext;
  const isAligned = names.needAligning(measured);
  const details = measureColumns(measured, printContext, names.tint).filter((column) => column !== 'name');
  const fit = (cell: ByteString): ByteString => (settings.format === 'commas' ? cell.trimStart() : cell);
  const prefix = (entry: Entry, isPainted: boolean): ByteString =>
    details.reduce<ByteString>((text, { cell, paint }) => {
      const plain = fit(cell(entry));
      return text.concat(isPainted && paint ? paint(plain) : plain, ' ');
    }, '');
  return {
    widths: entries.map(
      (entry) =>
        displayWidth(prefix(entry, false), true) + names.width(entry.name, isAligned) + names.indicator(entry).length,
    ),
    text(index, position) {
      const entry = entries[index] as Entry;
      const start = names.colorizer?.startRow() ?? '';
      return start.concat(prefix(entry, true), names.name(entry, isAligned, position), names.indicator(entry));
    },
  };
}

function writeWrapped(
  { widths, text }: Cells,
  separator: ByteString,
  { settings, output }: PrintContext<Writer>,
): void {
  const { lineWidth, lineEnd } = settings;
  let position = 0;
  for (const [index, width] of widths.entries()) {
    if (index > 0) {
      const fits = lineWidth === 0 || position + GAP + width < lineWidth;
      output.write(separator.concat(fits ? ' ' : lineEnd));
      position = fits ? position + GAP : 0;
    }
    output.write(text(index, position));
    position += width;
  }
  output.write(lineEnd);
}

function writeColumns({ widths, text }: Cells, isVertical: boolean, { settings, output }: PrintContext<Writer>): void {
  const columnWidths = fitColumns(widths, isVertical, settings.lineWidth);
  const rows = Math.ceil(widths.length / columnWidths.length);
  // Pad with spaces when colour is on, as GNU ls does: some terminals mishandle tabs and colours on the same line.
  const tabSize = settings.palette ? 0 : settings.tabSize;
  for (let row = 0; row < rows; row++) {
    let [start, end] = [0, 0];
    for (const [column, columnWidth] of columnWidths.entries()) {
      const index = isVertical ? column * rows + row : row * columnWidths.length + column;
      const width = widths[index];
      if (width === undefined) break;
      output.write(blanks(end, start, tabSize).concat(text(index, start)));
      end = start + width;
      start += columnWidth;
    }
    output.write(settings.lineEnd);
  }
}

/**
 * Finds the largest number of columns that fits in `lineWidth`, and returns their widths, including the gaps. Returns
 * `[0]`, a single unpadded column, if not even two fit.
 */
function fitColumns(widths: readonly number[], isVertical: boolean, lineWidth: number): number[] {
  for (let count = Math.min(widths.length, Math.ceil(lineWidth / MIN_COLUMN_WIDTH)); count > 1; count--) {
    const rows = Math.ceil(widths.length / count);
    const columns = new Array<number>(count).fill(MIN_COLUMN_WIDTH);
    let total = count * MIN_COLUMN_WIDTH;
    const fits = widths.every((width, index) => {
      const column = isVertical ? Math.floor(index / rows) : index % count;
      const growth = width + (column === count - 1 ? 0 : GAP) - (columns[column] ?? 0);
      if (growth <= 0) return true;
      columns[column] = (columns[column] ?? 0) + growth;
      total += growth;
      return total < lineWidth;
    });
    if (fits) return columns;
  }
  return [0];
}

/** Returns the tabs and spaces that move the cursor from screen column `from` to column `to`. */
function blanks(from: number, to: number, tabSize: number): ByteString {
  let text: ByteString = '';
  for (let position = from; position < to; ) {
    const isTab = tabSize > 0 && Math.floor(to / tabSize) > Math.floor((position + 1) / tabSize);
    text = text.concat(isTab ? '\t' : ' ');
    position += isTab ? tabSize - (position % tabSize) : 1;
  }
  return text;
}
