import type { ByteString } from '@tools/core/bytes';
import type { Context } from '@tools/core/cli';
import type { Counts } from '@tools/core/count';
import { quoteIfUnprintable } from '@tools/core/text';
import type { Settings } from '../flags.ts';
import type { Operand } from '../gather/operands.ts';
import type { Printer } from './printer.ts';

const WIDTH_FOR_STREAMS = 7;

export function textPrinter(operands: readonly Operand[] | undefined, settings: Settings, context: Context): Printer {
  const { stdout, locale } = context;
  const width = columnWidth(operands, settings);
  const row = (counts: Counts, label: ByteString | undefined): void => {
    const cells = settings.counting.fields.map((field) => String(counts[field]).padStart(width));
    stdout.write(`${cells.join(' ')}${label === undefined ? '' : ` ${label}`}\n`);
  };
  const shown = (path: ByteString): ByteString =>
    path.includes('\n') || stdout.isTerminal ? quoteIfUnprintable(path, locale.utf8) : path;
  return {
    file: ({ path, isNamed }, counts) => row(counts, isNamed ? shown(path) : undefined),
    end(total) {
      if (total) row(total, settings.total === 'only' ? undefined : 'total');
    },
  };
}

/** Rows are printed as files finish, so GNU sizes the columns beforehand, from the sum of the files' sizes. */
function columnWidth(operands: readonly Operand[] | undefined, { counting, total }: Settings): number {
  if (!operands || total === 'only' || (operands.length === 1 && counting.fields.length === 1)) return 1;
  const bytes = operands.reduce((sum, { size }) => sum + size, 0);
  const hasUnsized = operands.some(({ kind }) => kind === 'stream' || kind === 'directory');
  return Math.max(String(bytes).length, hasUnsized ? WIDTH_FOR_STREAMS : 1);
}
