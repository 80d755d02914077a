import type { ByteString } from '@tools/core/bytes';
import { readLineBatches, type Source, ToolError } from '@tools/core/io';

const MAX_ENTRY = { bytes: 1024 * 1024, message: 'not a fortune file: an entry is longer than 1 MiB' };

export class BinaryFileError extends ToolError {
  constructor() {
    super('not a fortune file: it contains NUL bytes; if it is UTF-16, use --encoding=utf-16le or --encoding=utf-16be');
  }
}

/**
 * Yields each entry of a fortune file, without its final newline. Entries are separated by lines that contain only `%`,
 * and blank entries are skipped. Throws if the file contains a NUL byte or an entry longer than 1 MiB.
 */
export function* readEntries(source: Source): Generator<ByteString> {
  let entry: ByteString = '';
  for (const lines of readLineBatches(source, 'any', MAX_ENTRY)) {
    if (lines.some((line) => line.includes('\0'))) throw new BinaryFileError();
    for (const line of lines) {
      if (/^%[ \t]*$/.test(line)) {
        yield* unlessBlank(entry);
        entry = '';
      } else {
        entry = entry.concat(line, '\n');
        if (entry.length > MAX_ENTRY.bytes) throw new ToolError(MAX_ENTRY.message);
      }
    }
  }
  yield* unlessBlank(entry);
}

function unlessBlank(entry: ByteString): ByteString[] {
  return /[^ \t\n]/.test(entry) ? [entry.slice(0, -1)] : [];
}
