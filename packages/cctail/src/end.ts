import type { ByteString } from '@tools/core/bytes';
import { type Context, lineSource } from '@tools/core/cli';
import { type Amount, keepLast, lengthBeforeLast, type SignedAmount, takeFirst } from '@tools/core/head-tail';
import { attempt, type ByteRange, DETECTION_SIZE, type Input, readChunks, type Source } from '@tools/core/io';

/** A smaller file is read whole: that takes one call, and does not rely on the size that it claims. */
const MIN_SEEK_SIZE = 64 * 1024;
const PAST_ANY_END = 2 ** 52;

type Print = (bytes: Buffer) => void;

/**
 * Prints the last lines or bytes or, after a `+`, everything from a line or byte on. For a named file, returns the
 * offset that it has been printed up to.
 */
export function printEnd(path: ByteString, input: Input, amount: SignedAmount, context: Context): number {
  const print: Print = (bytes) => context.stdout.writeBlock(bytes);
  const countsBytes = amount.delimiter === undefined;
  const asText = (source: Source): Source => (countsBytes ? source : lineSource(context, path, source));
  const skipped = amount.sign === '+' ? { ...amount, count: Math.max(0, amount.count - 1) } : undefined;

  const byteRange = skipped && !countsBytes ? undefined : input.unreadRange(MIN_SEEK_SIZE);
  if (byteRange) {
    // The file's start is never printed, so read it once here: `asText` warns if the file looks like UTF-16.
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
  const pass: Print = ({ length }) => {
    position += length;
  };
  const printAll = (chunks: Iterable<Buffer>): void => {
    for (const chunk of chunks) {
      print(chunk);
      pass(chunk);
    }
  };
  printAll(skipped ? [takeFirst(source, skipped, pass)] : keepLast(source, amount, pass));
  if (skipped) printAll(readChunks(source));
  return position;
}

/** Such as /dev/zero or /dev/urandom, where any bytes are as good as the last. */
function isEndless(input: Input): boolean {
  return input.stat().isCharacterDevice() && attempt(() => input.read(Buffer.alloc(1), PAST_ANY_END)) === 1;
}
