import { type Dirent, opendirSync, readdirSync } from 'node:fs';
import { type ByteString, compareBytes } from '../io/bytes.ts';
import { attempt } from '../io/errors.ts';
import { joinPath, systemPath } from '../io/paths.ts';
import { statPath } from './file-info.ts';
import type { FileType } from './mode.ts';

export interface FolderEntry {
  readonly name: ByteString;
  /** From the folder itself, so it costs no `stat`. Links are not followed. */
  readonly type: FileType;
}

/** A folder's entries in the order that it holds them, without `.` and `..`. */
export function readFolder(path: ByteString): FolderEntry[] {
  const folder = opendirSync(systemPath(path), { encoding: 'latin1', bufferSize: 128 });
  try {
    const entries: FolderEntry[] = [];
    for (let entry = folder.readSync(); entry; entry = folder.readSync()) {
      entries.push({ name: entry.name, type: typeOf(entry) });
    }
    return entries;
  } catch {
    return readWithoutTypes(path);
  } finally {
    folder.closeSync();
  }
}

/** A folder's entries in byte order. */
export function readSortedFolder(path: ByteString): FolderEntry[] {
  const listed = attempt(() => readdirSync(systemPath(path), { encoding: 'latin1', withFileTypes: true }));
  const entries = listed?.map((entry) => ({ name: entry.name, type: typeOf(entry) })) ?? readWithoutTypes(path);
  return entries.sort((a, b) => compareBytes(a.name, b.name));
}

/** A folder's names alone, in byte order: the cheapest way to read one. */
export function readNames(path: ByteString): ByteString[] {
  const names = readdirSync(systemPath(path), 'latin1');
  // libuv has sorted them everywhere else.
  return process.platform === 'win32' ? names.sort() : names;
}

/** Where a file system's folders hold no types, Node stats each name itself, and garbles those beyond ASCII. */
function readWithoutTypes(path: ByteString): FolderEntry[] {
  return readNames(path).map((name) => ({
    name,
    type: attempt(() => statPath(joinPath(path, name), false).type) ?? 'unknown',
  }));
}

function typeOf(entry: Dirent): FileType {
  if (entry.isFile()) return 'file';
  if (entry.isDirectory()) return 'directory';
  if (entry.isSymbolicLink()) return 'symlink';
  if (entry.isFIFO()) return 'fifo';
  if (entry.isSocket()) return 'socket';
  if (entry.isCharacterDevice()) return 'character-device';
  return entry.isBlockDevice() ? 'block-device' : 'unknown';
}
