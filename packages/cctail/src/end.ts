import { type Context, lineSource, type SignedAmount } from '@tools/core/cli';
import { type ByteString, type Input, keepLast, lengthBeforeLast, readChunks, takeFirst } from '@tools/core/io';

/** A smaller file is read whole sooner than seeking could be set up. */
const WORTH_SEEKING = 64 * 1024;

/** Prints the last lines or bytes or, after a `+`, everything from a line or byte on. */
export function printEnd(path: ByteString, input: Input, amount: SignedAmount, context: Context): void {
  const print = (bytes: Buffer): void => context.stdout.writeBlock(bytes);
  const discard = (): void => {};
  const countsBytes = amount.delimiter === undefined;
  const fromStart = amount.sign === '+' ? { ...amount, count: Math.max(0, amount.count - 1) } : undefined;

  const extent = fromStart && !countsBytes ? undefined : input.extent(WORTH_SEEKING);
  // The start is never printed here, so it is looked at for the notice about UTF-16 alone.
  if (extent && !countsBytes) lineSource(context, path, input.slice(extent.start)).read(Buffer.alloc(4));
  const hasSkipped =
    extent &&
    input.skip(Math.min(extent.end - extent.start, fromStart?.count ?? lengthBeforeLast(input, extent, amount)));

  const source = countsBytes || extent ? input : lineSource(context, path, input);
  if (!hasSkipped && !fromStart) {
    keepLast(source, amount, discard).forEach(print);
    return;
  }
  if (!hasSkipped && fromStart) print(takeFirst(source, fromStart, discard));
  for (const chunk of readChunks(source)) print(chunk);
}
