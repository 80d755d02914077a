import { type ByteString, b, toBytes } from '@tools/core/bytes';
import type { Context } from '@tools/core/cli';
import { Output } from '@tools/core/io';
import { Names } from './names.ts';
import type { Printer } from './printer.ts';
import type { PrintContext } from './rows.ts';
import { textPrinter } from './text-printer.ts';

/**
 * The listing, and then the offsets at which its names and headings start and end. Those leave out colours, so they come
 * from a second listing that has none and is not printed, in which each name stands between two NULs.
 */
export function diredPrinter(printContext: PrintContext, context: Context): Printer {
  const { settings, output } = printContext;
  const files: number[] = [];
  const headings: number[] = [];
  let offsets = files;
  let length = 0;
  const counter = new Output(output.fd);
  counter.write = (bytes): void => {
    for (const [index, piece] of bytes.split('\0').entries()) {
      if (index > 0) offsets.push(length);
      length += piece.length;
    }
  };
  const names = new Names({ ...settings, palette: undefined }, context, '\0');
  const shown = textPrinter(printContext);
  const counted = textPrinter({ ...printContext, names, output: counter });
  const both = (list: number[], step: (printer: Printer) => void): void => {
    offsets = list;
    step(shown);
    step(counted);
  };
  const line = (label: ByteString, list: number[]): ByteString =>
    list.length > 0 ? b`//${label}// ${toBytes(list.join(' '))}\n` : '';

  return {
    operands: (entries, all) => both(files, (printer) => printer.operands(entries, all)),
    startDirectory: (directory, depth) => both(headings, (printer) => printer.startDirectory(directory, depth)),
    contents: (entries) => both(files, (printer) => printer.contents(entries)),
    end(): void {
      shown.end();
      output.write(line(b`DIRED`, files).concat(line(b`SUBDIRED`, headings)));
      output.write(b`//DIRED-OPTIONS// --quoting-style=${toBytes(settings.quotingStyle)}\n`);
    },
  };
}
