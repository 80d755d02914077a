import { type Context, inputPaths, lineSource } from '@tools/core/cli';
import { type Amount, headerWriter, keepLast, lengthBeforeLast, takeFirst } from '@tools/core/head-tail';
import { CHUNK_SIZE, type Input, type Source } from '@tools/core/io';
import type { Settings } from './settings.ts';

export function cchead({ operands, amount, headers }: Settings, context: Context): void {
  const paths = inputPaths(operands, context);
  const writeHeader = headerWriter(headers, paths.length, context);
  const print = (bytes: Buffer): void => context.stdout.writeBlock(bytes);

  for (const path of paths) {
    context.withInput(path, (input) => {
      writeHeader(path);
      const source = amount.delimiter === undefined ? input : lineSource(context, path, input);
      const unprinted =
        amount.sign === '-' ? printAllButLast(input, source, amount, print) : takeFirst(source, amount, print).length;
      // If standard input is a file, seek back to just after the printed part, so the next command can read the rest.
      input.seekForNextReader(-unprinted);
    });
  }
}

/** Prints all but the last `amount` of the input, and returns the number of bytes that were read but not printed. */
function printAllButLast(input: Input, source: Source, amount: Amount, print: (bytes: Buffer) => void): number {
  const byteRange = input.unreadRange(CHUNK_SIZE);
  if (!byteRange) return keepLast(source, amount, print).reduce((sum, { length }) => sum + length, 0);
  return takeFirst(source, { count: lengthBeforeLast(input, byteRange, amount), delimiter: undefined }, print).length;
}
