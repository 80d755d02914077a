import { type ByteString, b } from '@tools/core/bytes';
import type { Context } from '@tools/core/cli';
import type { Counts } from '@tools/core/count';
import { sanitize } from '@tools/core/text';
import { type Operand, sumOfSizes } from '../gather/operands.ts';
import type { Settings } from '../settings.ts';
import type { Tally } from '../tally.ts';
import type { Printer } from './printer.ts';

const NO_EXTENSION = b`(none)`;
const WIDTH_FOR_STREAMS = 7;
/** A string for each row that is held would keep the garbage collector busy. */
const LABELS_PER_STRING = 2048;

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
  const write = (numbers: readonly number[], label: ByteString | undefined, columns: number): void => {
    let line = '';
    for (const number of numbers) line += (line && ' ') + String(number).padStart(columns);
    stdout.write((label === undefined ? `${line}\n` : `${line} ${label}\n`) as ByteString);
  };
  const numbersOf = (counts: Counts): number[] => fields.map((field) => counts[field]);
  const shown = (path: ByteString): ByteString =>
    path.includes('\n') ? sanitize(path, 'quote', locale.utf8) : context.display(path);
  const finalWidth = ({ operands, foundBytes }: Tally): number =>
    typeof width === 'number' ? width : widthFor(operands * fields.length, width.namedBytes + foundBytes, width.min);

  // The rows that wait for the width: their numbers, and their labels joined by newlines into a few long strings.
  const [heldNumbers, heldLabels, latestLabels]: [number[], ByteString[], ByteString[]] = [[], [], []];

  return {
    holdsRows: typeof width !== 'number',
    row({ name, counts }) {
      const label = name === undefined ? undefined : shown(name) || NO_EXTENSION;
      if (typeof width === 'number') write(numbersOf(counts), label, width);
      else {
        for (const field of fields) heldNumbers.push(counts[field]);
        if (latestLabels.push(label ?? '') === LABELS_PER_STRING) heldLabels.push(latestLabels.splice(0).join('\n'));
      }
    },
    end(tally, withTotal) {
      const columns = finalWidth(tally);
      let next = 0;
      for (const labels of heldLabels.concat(latestLabels)) {
        for (const label of labels.split('\n')) {
          write(heldNumbers.slice(next, next + fields.length), label, columns);
          next += fields.length;
        }
      }
      if (withTotal) write(numbersOf(tally.total), settings.total === 'only' ? undefined : b`total`, columns);
    },
  };
}

/** A lone number is not padded. */
function widthFor(cells: number, bytes: number, min: number): number {
  return cells === 1 ? 1 : Math.max(String(bytes).length, min);
}
