import { BYTES_PER_BLOCK } from './columns.ts';
import { writeGrid } from './grid.ts';
import { type Canvas, type Listing, writeRows } from './rows.ts';
import type { View } from './view.ts';

export function textView(canvas: Canvas, operandCount: number): View {
  const { settings, names, output } = canvas;
  const hasHeadings = settings.recursive || operandCount > 1;
  const writeListing = (listing: Listing): void => {
    if (listing.entries.length === 0) return;
    (settings.format === 'long' || settings.format === 'single-column' ? writeRows : writeGrid)(listing, canvas);
  };
  let isFirstFolder = true;
  return {
    operands(files, all) {
      writeListing({ entries: files, measured: all });
      if (files.length > 0 && files.length < all.length) output.write('\n');
    },
    startFolder(folder) {
      if (hasHeadings) output.write(`${isFirstFolder ? '' : '\n'}${names.heading(folder)}\n`);
      isFirstFolder = false;
    },
    contents(entries) {
      if (settings.totalLine) {
        const blocks = entries.reduce((sum, { info }) => sum + (info?.blocks ?? 0), 0);
        output.write(`total ${settings.formatSpace(blocks * BYTES_PER_BLOCK)}${settings.lineEnd}`);
      }
      writeListing({ entries, measured: entries });
    },
    end: () => output.write(names.painter?.finish() ?? ''),
  };
}
