import { type ByteString, b } from '@tools/core/bytes';
import type { Context } from '@tools/core/cli';
import type { Counts } from '@tools/core/count';
import { printable } from '@tools/core/text';
import { type Operand, sumOfSizes } from '../gather/operands.ts';
import type { Settings } from '../settings.ts';
import type { Tally } from '../tally.ts';
import type { Printer } from './printer.ts';

const NO_EXTENSION = b`(none)`;
const WIDTH_FOR_STREAMS = 7;
/** Of the rows that wait for their true width: the most digits that a number is written with. */
const HELD_WIDTH = 21;

/** GNU makes the columns as wide as the sum of the files' sizes. With a tree among them, the end has to tell the rest. */
export type Width = number | { readonly namedBytes: number; readonly min: number };

export function columnWidth(operands: readonly Operand[] | undefined, { columns, total }: Settings): Width {
  if (!operands || total === 'only') return 1;
  const namedBytes = sumOfSizes(operands);
  const min = operands.some(({ kind }) => kind === 'stream' || kind === 'directory') ? WIDTH_FOR_STREAMS : 1;
  if (operands.some(({ kind }) => kind === 'tree')) return { namedBytes, min };
  return widthFor(operands.length * columns.length, namedBytes, min);
}

export function textPrinter(width: Width, settings: Settings, context: Context): Printer {
  const { stdout, locale } = context;
  const fields = settings.columns;
  const write = (counts: Counts, label: ByteString | undefined, columns: number): void => {
    let line = '';
    for (const field of fields) line += (line && ' ') + String(counts[field]).padStart(columns);
    stdout.write((label === undefined ? `${line}\n` : `${line} ${label}\n`) as ByteString);
  };
  const shown = (path: ByteString): ByteString =>
    path.includes('\n') ? printable(path, 'quote', locale.utf8) : context.display(path);
  const finalWidth = ({ operands, foundBytes }: Tally): number =>
    typeof width === 'number' ? width : widthFor(operands * fields.length, width.namedBytes + foundBytes, width.min);

  const release = typeof width === 'number' ? undefined : stdout.hold();

  return {
    holdsRows: release !== undefined,
    row({ name, counts }) {
      write(
        counts,
        name === undefined ? undefined : shown(name) || NO_EXTENSION,
        typeof width === 'number' ? width : HELD_WIDTH,
      );
    },
    end(tally, withTotal) {
      const columns = finalWidth(tally);
      for (const rows of release?.() ?? []) stdout.write(narrowed(rows, fields.length, columns));
      if (withTotal) write(tally.total, settings.total === 'only' ? undefined : b`total`, columns);
    },
  };
}

/** Takes the spaces that proved needless from before each number of some whole rows. */
function narrowed(rows: Uint8Array, cells: number, columns: number): ByteString {
  const row = new RegExp(`${` {0,${HELD_WIDTH - columns}}( *\\d+ )`.repeat(cells)}([^\\n]*\\n)`, 'g');
  const kept = Array.from({ length: cells + 1 }, (_, index) => `$${index + 1}`).join('');
  return Buffer.from(rows).toString('latin1').replace(row, kept) as ByteString;
}

/** A lone number is not padded. */
function widthFor(cells: number, bytes: number, min: number): number {
  return cells === 1 ? 1 : Math.max(String(bytes).length, min);
}
