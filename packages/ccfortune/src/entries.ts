import { type ByteString, Failure, readLineBatches, type Source } from '@tools/core/io';

const LONGEST_ENTRY = { bytes: 1024 * 1024, refusal: 'not a fortune file: an entry is longer than 1 MiB' };

export class BinaryFailure extends Failure {
  constructor() {
    super('not a fortune file: it holds NUL bytes; if it is UTF-16, name that with --encoding');
  }
}

/** The entries of a fortune file, without their last newline. Blank ones are left out. */
export function* readEntries(source: Source): Generator<ByteString> {
  let entry = '';
  for (const lines of readLineBatches(source, 'any', LONGEST_ENTRY)) {
    if (lines.some((line) => line.includes('\0'))) throw new BinaryFailure();
    for (const line of lines) {
      if (/^%[ \t]*$/.test(line)) {
        yield* finished(entry);
        entry = '';
      } else {
        entry += `${line}\n`;
        if (entry.length > LONGEST_ENTRY.bytes) throw new Failure(LONGEST_ENTRY.refusal);
      }
    }
  }
  yield* finished(entry);
}

function finished(entry: ByteString): ByteString[] {
  return /[^ \t\n]/.test(entry) ? [entry.slice(0, -1)] : [];
}
