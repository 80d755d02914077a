import { type ByteString, b } from '@tools/core/bytes';
import type { Context } from '@tools/core/cli';
import type { Counts } from '@tools/core/count';
import { sanitize } from '@tools/core/text';
import { type Operand, sumOfSizes } from '../gather/operands.ts';
import type { Summary } from '../results.ts';
import type { Settings } from '../settings.ts';
import type { Printer } from './printer.ts';

const NO_EXTENSION = b`(none)`;
const WIDTH_FOR_STREAMS = 7;
/**
 * The number of buffered row labels to join into one string. Keeping a separate string for every row would slow the
 * garbage collector.
 */
const LABELS_PER_STRING = 2048;

/**
 * The width of the number columns. As in GNU wc, it is the number of digits in the total size of all files.
 *
 * With -r, that total is not known until the end. The object form holds what is known at the start: the total size of
 * the files named on the command line, and the minimum width.
 */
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
  const finalWidth = ({ operands, foundBytes }: Summary): number =>
    typeof width === 'number' ? width : widthFor(operands * fields.length, width.namedBytes + foundBytes, width.min);

  // Rows are buffered here until the column width is known. Their labels collect in `latestLabels`, and are then joined
  // with newlines into a few long strings in `bufferedLabels`.
  const [bufferedNumbers, bufferedLabels, latestLabels]: [number[], ByteString[], ByteString[]] = [[], [], []];

  return {
    buffersRows: typeof width !== 'number',
    row({ name, counts }) {
      const label = name === undefined ? undefined : shown(name) || NO_EXTENSION;
      if (typeof width === 'number') write(numbersOf(counts), label, width);
      else {
        for (const field of fields) bufferedNumbers.push(counts[field]);
        if (latestLabels.push(label ?? '') === LABELS_PER_STRING)
          bufferedLabels.push(latestLabels.splice(0).join('\n'));
      }
    },
    end(summary, withTotal) {
      const columns = finalWidth(summary);
      let next = 0;
      for (const labels of bufferedLabels.concat(latestLabels)) {
        for (const label of labels.split('\n')) {
          write(bufferedNumbers.slice(next, next + fields.length), label, columns);
          next += fields.length;
        }
      }
      if (withTotal) write(numbersOf(summary.total), settings.total === 'only' ? undefined : b`total`, columns);
    },
  };
}

/**
 * Returns the column width: the number of digits in `bytes`, but at least `min`. `cells` is how many numbers will be
 * printed. As in GNU wc, output that consists of a single number is not padded.
 */
function widthFor(cells: number, bytes: number, min: number): number {
  return cells === 1 ? 1 : Math.max(String(bytes).length, min);
}
