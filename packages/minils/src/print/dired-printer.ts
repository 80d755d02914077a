/**
 * Implements `--dired`, which Emacs uses to find the file names in a long listing. The listing is followed by the byte
 * offsets at which each name starts and ends. For files `a` and `bb`, `minils -goD --time-style=+` prints:
 *
 *     total 0
 *     -rw-r--r-- 1 0  a
 *     -rw-r--r-- 1 0  bb
 *   //DIRED// 28 29 48 50
 *   //DIRED-OPTIONS// --quoting-style=literal
 *
 * A `//SUBDIRED//` line gives the offsets of the directory headings, if there are any.
 *
 * As in GNU ls, the offsets do not count colour sequences. So everything is formatted twice: once to be printed, and
 * once without colour and with a NUL before and after each name. The positions of those NULs are the offsets.
 */

import { type ByteString, b, toBytes } from '@tools/core/bytes';
import type { Context } from '@tools/core/cli';
import { Output } from '@tools/core/io';
import type { Directory } from '../gather/entry.ts';
import { Names } from './names.ts';
import type { Printer } from './printer.ts';
import type { PrintContext } from './rows.ts';
import { textPrinter } from './text-printer.ts';

/** The length in bytes of one part of the listing, and the start and end offset of each name within that part. */
interface Offsets {
  length: number;
  readonly names: number[];
}

/** Returns a printer that writes the normal long listing, followed by the `//DIRED//` lines of byte offsets. */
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
      // Measure the heading here, where directories arrive in output order. Its length depends on that order, because
      // every heading except the first starts with a blank line.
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
