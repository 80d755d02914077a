import type { ByteString } from '@tools/core/bytes';
import { type Context, lineSource } from '@tools/core/cli';
import { type Amount, keepLast, lengthBeforeLast, type SignedAmount, takeFirst } from '@tools/core/head-tail';
import { attempt, type ByteRange, DETECTION_SIZE, type Input, readChunks, type Source } from '@tools/core/io';

/**
 * Files of at least this many bytes are read backwards from their end. A smaller file is read whole, which takes one
 * call and works even if `stat` reports the wrong size.
 */
const MIN_SEEK_SIZE = 64 * 1024;
const PAST_ANY_END = 2 ** 52;

type Print = (bytes: Buffer) => void;

/**
 * Prints the end of an input: the last 5 lines for `-n 5`, or everything from line 5 on for `-n +5`. For a named file,
 * returns the offset just past the printed data, which is where -f continues.
 */
export function printEnd(path: ByteString, input: Input, amount: SignedAmount, context: Context): number {
  const print: Print = (bytes) => context.stdout.writeBlock(bytes);
  const countsBytes = amount.delimiter === undefined;
  const asText = (source: Source): Source => (countsBytes ? source : lineSource(context, path, source));
  const skipped = amount.sign === '+' ? { ...amount, count: Math.max(0, amount.count - 1) } : undefined;

  const byteRange = skipped && !countsBytes ? undefined : input.unreadRange(MIN_SEEK_SIZE);
  if (byteRange) {
    // Only the end of the file is printed, but read its start once so that `asText` can warn if it looks like UTF-16.
    asText(input.slice(byteRange.start)).read(Buffer.allocUnsafe(DETECTION_SIZE));
    return printFile(input, byteRange, skipped?.count ?? lengthBeforeLast(input, byteRange, amount), print);
  }
  if (countsBytes && !skipped && isEndless(input)) {
    takeFirst(input, amount, print);
    return 0;
  }
  return printStream(asText(input), amount, skipped, print);
}

function printFile(input: Input, { start, end }: ByteRange, skippedBytes: number, print: Print): number {
  let position = Math.min(start + skippedBytes, end);
  for (const chunk of readChunks(input.slice(position))) {
    print(chunk);
    position += chunk.length;
  }
  input.seekForNextReader(position - start);
  return position;
}

function printStream(source: Source, amount: Amount, skipped: Amount | undefined, print: Print): number {
  let position = 0;
  const advance: Print = ({ length }) => {
    position += length;
  };
  const printAll = (chunks: Iterable<Buffer>): void => {
    for (const chunk of chunks) {
      print(chunk);
      advance(chunk);
    }
  };
  printAll(skipped ? [takeFirst(source, skipped, advance)] : keepLast(source, amount, advance));
  if (skipped) printAll(readChunks(source));
  return position;
}

/**
 * Returns whether an input is a device that never ends, such as /dev/zero or /dev/urandom. Such a device has no last
 * bytes, so the caller prints its first bytes instead.
 */
function isEndless(input: Input): boolean {
  return input.stat().isCharacterDevice() && attempt(() => input.read(Buffer.alloc(1), PAST_ANY_END)) === 1;
}
