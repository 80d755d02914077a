import { type ByteString, isValidUtf8 } from '@tools/core/bytes';
import { readNulList } from '@tools/core/cli';
import { decodeSource, MAX_PATH, readLineBatches, type Source, ToolError } from '@tools/core/io';
import { exists } from '@tools/core/stat';

/** The paths in a list, as they arrive. A list of lines may have been saved by any editor on any system. */
export function* readPathList(source: Source, nulSeparated: boolean): Generator<ByteString[]> {
  if (nulSeparated) {
    for (const paths of readNulList(source)) yield paths.filter((path) => path !== '');
    return;
  }
  for (const lines of readLineBatches(decodeSource(source, 'auto'), '\n', MAX_PATH)) {
    if (lines.some((line) => line.includes('\0'))) {
      throw new ToolError('the list holds NUL bytes: use -0 if they end the paths, or give UTF-16 a byte order mark');
    }
    yield lines.some(isDoubtful) ? lines.flatMap(pathsInLine) : lines;
  }
}

/** Why a listed path may be missing although its file is there, if its name suggests a reason. */
export function nameHint(path: ByteString): string | undefined {
  if (!isValidUtf8(path)) return 'the name is not UTF-8; for a list in another encoding, use cccat --encoding';
  return /^[ \t]|[ \t]$/.test(path) ? 'the spaces around the name count as part of it' : undefined;
}

function isDoubtful(line: ByteString): boolean {
  return line === '' || line.charCodeAt(0) <= 0x20 || line.includes('\r');
}

/** A carriage return ends a line, and spaces alone make a blank one, unless a file really has that name. */
function pathsInLine(line: ByteString): ByteString[] {
  return isDoubtful(line) && !exists(line) ? line.split('\r').filter((path) => /[^ \t]/.test(path)) : [line];
}
