import { type ByteString, b, toBytes } from '@tools/core/bytes';
import type { Context } from '@tools/core/cli';
import { Output } from '@tools/core/io';
import type { Directory } from '../gather/entry.ts';
import { Names } from './names.ts';
import type { Printer } from './printer.ts';
import type { PrintContext } from './rows.ts';
import { textPrinter } from './text-printer.ts';

/** The length of a part of the listing, and where the names in it start and end. */
interface Offsets {
  length: number;
  readonly names: number[];
}

/**
 * The listing, and then the offsets at which its names and headings start and end. Those leave out colours, so they come
 * from a second listing that has none and is not printed, in which each name stands between two NULs.
 */
export function diredPrinter(printContext: PrintContext, context: Context): Printer<[Directory, Offsets]> {
  const { settings, output } = printContext;
  const [files, headings]: [number[], number[]] = [[], []];
  let length = 0;
  const counter = new Output(output.fd);
  const names = new Names({ ...settings, palette: undefined }, context, '\0');
  const shown = textPrinter(printContext);
  const counted = textPrinter({ ...printContext, names, output: counter });

  const offsetsOf = (print: () => void): Offsets => {
    const offsets: Offsets = { length: 0, names: [] };
    counter.write = (bytes): void => {
      for (const [index, piece] of bytes.split('\0').entries()) {
        if (index > 0) offsets.names.push(offsets.length);
        offsets.length += piece.length;
      }
    };
    print();
    return offsets;
  };
  const append = (list: number[], offsets: Offsets): void => {
    for (const offset of offsets.names) list.push(length + offset);
    length += offsets.length;
  };
  const line = (label: ByteString, list: number[]): ByteString =>
    list.length > 0 ? b`//${label}// ${toBytes(list.join(' '))}\n` : '';

  return {
    ...shown,
    operands(entries, all, subdirectories) {
      shown.operands(entries, all, subdirectories);
      const offsets = offsetsOf(() => counted.operands(entries, all, subdirectories));
      append(files, offsets);
    },
    measure: (entries, directory) => [directory, offsetsOf(() => counted.contents(entries, directory, []))],
    commit([directory, offsets]) {
      // Every heading but the first comes after an empty line, so headings are measured in order.
      const heading = offsetsOf(() => counted.startDirectory?.(directory));
      append(headings, heading);
      append(files, offsets);
    },
    end(): void {
      shown.end();
      output.write(line(b`DIRED`, files).concat(line(b`SUBDIRED`, headings)));
      output.write(b`//DIRED-OPTIONS// --quoting-style=${toBytes(settings.quotingStyle)}\n`);
    },
  };
}
