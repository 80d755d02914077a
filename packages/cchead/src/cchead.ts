import { type Context, inputPaths, lineSource } from '@tools/core/cli';
import { type Amount, headerWriter, keepLast, lengthBeforeLast, parseAmount, takeFirst } from '@tools/core/excerpt';
import { CHUNK_SIZE, type Input, type Source } from '@tools/core/io';
import type { Arguments } from './flags.ts';

export function cchead({ options, operands }: Arguments, context: Context): void {
  const amount = parseAmount(options);
  const paths = inputPaths(operands, context);
  const writeHeader = headerWriter(options, paths.length, context);
  const print = (bytes: Buffer): void => context.stdout.writeBlock(bytes);

  for (const path of paths) {
    context.withInput(path, (input) => {
      writeHeader(path);
      const source = amount.delimiter === undefined ? input : lineSource(context, path, input);
      const unprinted =
        amount.sign === '-' ? printAllButLast(input, source, amount, print) : takeFirst(source, amount, print).length;
      input.seekForNextReader(-unprinted);
    });
  }
}

/** Returns how many bytes were read but not printed. */
function printAllButLast(input: Input, source: Source, amount: Amount, print: (bytes: Buffer) => void): number {
  const extent = input.extent(CHUNK_SIZE);
  if (!extent) return keepLast(source, amount, print).reduce((sum, { length }) => sum + length, 0);
  return takeFirst(source, { count: lengthBeforeLast(input, extent, amount), delimiter: undefined }, print).length;
}
