import { type ByteString, b } from '@tools/core/bytes';
import type { Context } from '@tools/core/cli';
import type { Counts } from '@tools/core/count';
import { printable } from '@tools/core/text';
import { type Operand, sumOfSizes } from '../gather/operands.ts';
import type { Settings } from '../settings.ts';
import type { Tally } from '../tally.ts';
import type { Printer } from './printer.ts';

const WIDTH_FOR_STREAMS = 7;

/** GNU makes the columns as wide as the sum of the files' sizes. With a tree among them, the end has to tell the rest. */
export type Width = number | { readonly namedBytes: number; readonly min: number };

export function columnWidth(operands: readonly Operand[] | undefined, { counting, total }: Settings): Width {
  if (!operands || total === 'only') return 1;
  const namedBytes = sumOfSizes(operands);
  const min = operands.some(({ kind }) => kind === 'stream' || kind === 'directory') ? WIDTH_FOR_STREAMS : 1;
  if (operands.some(({ kind }) => kind === 'tree')) return { namedBytes, min };
  return widthFor(operands.length * counting.fields.length, namedBytes, min);
}

export function textPrinter(width: Width, settings: Settings, context: Context): Printer {
  const { stdout, locale } = context;
  const { fields } = settings.counting;
  const cellsOf = (counts: Counts): number[] => fields.map((field) => counts[field]);
  /** The row whose cells begin at `start`. */
  const row = (cells: readonly number[], start: number, label: ByteString | undefined, columns: number): void => {
    let line = String(cells[start]).padStart(columns);
    for (let index = 1; index < fields.length; index++) line += ` ${String(cells[start + index]).padStart(columns)}`;
    stdout.write((label === undefined ? `${line}\n` : `${line} ${label}\n`) as ByteString);
  };
  const shown = (path: ByteString): ByteString =>
    path.includes('\n') ? printable(path, 'quote', locale.utf8) : context.display(path);
  const finalWidth = ({ operands, foundBytes }: Tally): number =>
    typeof width === 'number' ? width : widthFor(operands * fields.length, width.namedBytes + foundBytes, width.min);

  return {
    holdsRows: typeof width !== 'number',
    file({ path, isNamed }, counts, { cells, labels }) {
      if (typeof width === 'number') return row(cellsOf(counts), 0, isNamed ? shown(path) : undefined, width);
      for (const field of fields) cells.push(counts[field]);
      labels.push(shown(path));
    },
    end(tally, withTotal) {
      const columns = finalWidth(tally);
      tally.labels.forEach((label, index) => {
        row(tally.cells, index * fields.length, label, columns);
      });
      if (withTotal) row(cellsOf(tally.total), 0, settings.total === 'only' ? undefined : b`total`, columns);
    },
  };
}

/** A lone number is not padded. */
function widthFor(cells: number, bytes: number, min: number): number {
  return cells === 1 ? 1 : Math.max(String(bytes).length, min);
}
