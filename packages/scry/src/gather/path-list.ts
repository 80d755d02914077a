import { type ByteString, isValidUtf8 } from '@tools/core/bytes';
import { readNulList } from '@tools/core/cli';
import { decodeSource, MAX_PATH, readLineBatches, type Source, ToolError } from '@tools/core/io';
import { exists } from '@tools/core/stat';

/**
 * Reads a piped list of paths, and yields them in arrays as they arrive. A list with one path per line may come from
 * any editor, so CRLF, a byte order mark, UTF-16 and blank lines are all accepted.
 */
export function* readPathList(source: Source, nulSeparated: boolean): Generator<ByteString[]> {
  if (nulSeparated) {
    for (const paths of readNulList(source)) yield paths.filter((path) => path !== '');
    return;
  }
  for (const lines of readLineBatches(decodeSource(source, 'auto'), '\n', MAX_PATH)) {
    if (lines.some((line) => line.includes('\0'))) {
      throw new ToolError(
        'the list of paths contains NUL bytes; use -0 for a NUL-separated list, or save a UTF-16 list with a byte order mark',
      );
    }
    yield lines.some(needsCleanUp) ? lines.flatMap(pathsInLine) : lines;
  }
}

/** Returns a likely reason why a piped path was not found, such as a trailing space, or undefined if there is none. */
export function nameHint(path: ByteString): string | undefined {
  if (!isValidUtf8(path))
    return 'the name is not valid UTF-8; if the list of paths is in another encoding, convert it with cccat --encoding=NAME';
  return /^[ \t]|[ \t]$/.test(path) ? 'leading and trailing spaces count as part of the name' : undefined;
}

function needsCleanUp(line: ByteString): boolean {
  return line === '' || line.charCodeAt(0) <= 0x20 || line.includes('\r');
}

/**
 * Returns the paths in one line of the list: splits it at carriage returns and drops blank parts. The line is kept
 * unchanged if a file really has that name, as `Icon\r` does on macOS.
 */
function pathsInLine(line: ByteString): ByteString[] {
  return needsCleanUp(line) && !exists(line) ? line.split('\r').filter((path) => /[^ \t]/.test(path)) : [line];
}
