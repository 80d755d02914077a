import { type ByteString, b } from '@tools/core/bytes';
import type { Context } from '@tools/core/cli';
import type { Counts } from '@tools/core/count';
import { printable } from '@tools/core/text';
import type { Operand } from '../gather/operands.ts';
import type { Settings } from '../settings.ts';
import type { Printer } from './printer.ts';

const WIDTH_FOR_STREAMS = 7;

export function textPrinter(operands: readonly Operand[] | undefined, settings: Settings, context: Context): Printer {
  const { stdout, locale } = context;
  const width = columnWidth(operands, settings);
  const row = (counts: Counts, label: ByteString | undefined): void => {
    const cells = settings.counting.fields.map((field) => String(counts[field]).padStart(width));
    stdout.write((label === undefined ? cells : [...cells, label]).join(' ').concat('\n'));
  };
  const shown = (path: ByteString): ByteString =>
    path.includes('\n') ? printable(path, 'quote', locale.utf8) : context.display(path);
  return {
    file: ({ path, isNamed }, counts) => row(counts, isNamed ? shown(path) : undefined),
    end(total) {
      if (total) row(total, settings.total === 'only' ? undefined : b`total`);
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
