import type { ByteString } from '../bytes/byte-string.ts';
import { errorCode, rethrowBug } from '../io/errors.ts';
import { joinPath } from '../path/parts.ts';
import { exists, statPath } from './file-info.ts';

/**
 * Searches `directories` in order for a file with one of the `names`, and returns its path or undefined. Callers use
 * this instead of spawning a bare command name, which Windows would look for in the current directory first.
 */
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
    // A program from the Microsoft Store is installed as an alias that can be run, but that `stat` fails to follow.
    return errorCode(error) !== 'ENOENT' && exists(path);
  }
}
