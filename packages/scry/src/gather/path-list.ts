import { lstatSync } from 'node:fs';
import {
  attempt,
  type ByteString,
  decodeSource,
  Failure,
  LONGEST_PATH,
  readLineBatches,
  type Source,
} from '@tools/core/io';

/** The paths in a list, as they arrive. A list of lines may have been saved by any editor on any system. */
export function* readPathList(source: Source, nulSeparated: boolean): Generator<ByteString[]> {
  if (nulSeparated) {
    for (const paths of readLineBatches(source, '\0', LONGEST_PATH)) yield paths.filter((path) => path !== '');
    return;
  }
  for (const lines of readLineBatches(decodeSource(source, 'auto'), '\n', LONGEST_PATH)) {
    if (lines.some((line) => line.includes('\0'))) {
      throw new Failure('the list holds NUL bytes: use -0 if they end the paths, or give UTF-16 a byte order mark');
    }
    yield lines.map((line) => (line.endsWith('\r') ? line.slice(0, -1) : line)).filter((line) => !isBlank(line));
  }
}

/** Spaces alone make a blank line, unless a file really has that name. */
function isBlank(line: ByteString): boolean {
  return line.charCodeAt(0) > 0x20 ? false : /^[ \t]*$/.test(line) && !attempt(() => lstatSync(line));
}
