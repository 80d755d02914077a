import type { ByteString } from '../bytes/byte-string.ts';
import { errorCode, rethrowBug } from '../io/errors.ts';
import { joinPath } from '../path/parts.ts';
import { exists, statPath } from './file-info.ts';

/** The first file of one of the names in one of the directories. Left to itself, Windows looks in the current one first. */
export function findProgram(names: readonly ByteString[], directories: readonly ByteString[]): ByteString | undefined {
  return directories
    .flatMap((directory) => names.map((name) => joinPath(directory, name, process.platform)))
    .find(isProgram);
}

function isProgram(path: ByteString): boolean {
  try {
    return statPath(path, true).type === 'file';
  } catch (error) {
    rethrowBug(error);
    // A program from the Microsoft Store is an alias that can be run, but not followed.
    return errorCode(error) !== 'ENOENT' && exists(path);
  }
}
