import type { ByteString } from '../io/bytes.ts';
import { attempt } from '../io/errors.ts';
import { joinPath } from '../path/parts.ts';
import { statPath } from './file-info.ts';

/** The first file of one of the names in one of the directories. Left to itself, Windows looks in the current one first. */
export function findProgram(names: readonly ByteString[], directories: readonly ByteString[]): ByteString | undefined {
  return directories
    .flatMap((directory) => names.map((name) => joinPath(directory, name, process.platform)))
    .find((path) => attempt(() => statPath(path, true).type === 'file'));
}
