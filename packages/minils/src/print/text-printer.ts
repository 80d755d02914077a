import { b } from '@tools/core/bytes';
import { BYTES_PER_BLOCK } from './columns.ts';
import { writeGrid } from './grid.ts';
import type { Printer } from './printer.ts';
import { type Listing, type PrintContext, writeEnd, writeRows } from './rows.ts';

export function textPrinter(printContext: PrintContext): Printer {
  const { settings, formats, names, output } = printContext;
  const { indent } = settings;
  const hasHeadings = settings.recursive || settings.operands.length > 1;
  const writeListing = (listing: Listing): void => {
    if (listing.entries.length === 0) return;
    (settings.format === 'long' || settings.format === 'single-column' ? writeRows : writeGrid)(listing, printContext);
  };
  return {
    operands(files, all) {
      writeListing({ entries: files, measured: all });
      if (files.length > 0 && files.length < all.length) output.write('\n');
    },
    startDirectory(directory) {
      if (!hasHeadings) return;
      output.writeOnce('directory', '', '\n');
      output.write(b`${indent}${names.heading(directory)}\n`);
    },
    contents(entries) {
      if (settings.totalLine) {
        const blocks = entries.reduce((sum, { info }) => sum + (info?.blocks ?? 0), 0);
        output.write(b`${indent}total ${formats.diskUsage(blocks * BYTES_PER_BLOCK)}${settings.lineEnd}`);
      }
      writeListing({ entries, measured: entries });
    },
    end: (summary) => writeEnd(summary, printContext),
  };
}
