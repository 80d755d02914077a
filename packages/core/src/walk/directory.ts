import { type Dirent, opendirSync, readdirSync } from 'node:fs';
import { type ByteString, compareBytes } from '../bytes/byte-string.ts';
import { attempt, errorCode, rethrowBug } from '../io/errors.ts';
import { NAME_ENCODING, nameBytes } from '../io/runtime.ts';
import { systemPath } from '../io/system-path.ts';
import { baseName, joinPath, parentOf } from '../path/parts.ts';
import { realPath, typeOfPath } from '../stat/file-info.ts';
import type { FileType } from '../stat/mode.ts';

/**
 * How `readDirectory` reads a directory.
 *
 *   sorted    Entries come in byte order of their names, with their file types.
 *   unsorted  Entries come in the order in which the file system stores them, with their file types.
 *   untyped   Entries come in byte order, with the type `unknown`. This is faster for a caller that does not need the
 *             types, or that will `stat` each entry anyway.
 */
export type ReadMode = 'sorted' | 'unsorted' | 'untyped';

const { platform } = process;
const WITH_TYPES = { encoding: 'latin1', withFileTypes: true } as const;

/**
 * Reads a whole directory, then calls `onEntry` for each entry except `.` and `..`. A symbolic link has the type
 * `symlink`, not the type of its target. Throws if the directory cannot be read.
 */
export function readDirectory(
  path: ByteString,
  mode: ReadMode,
  onEntry: (name: ByteString, type: FileType) => void,
): void {
  const entries = mode === 'untyped' ? undefined : readWithTypes(path, mode);
  if (entries) for (const entry of entries) onEntry(entry.name as ByteString, typeInDirectory(path, entry));
  else for (const name of readNames(path)) onEntry(name, mode === 'untyped' ? 'unknown' : statType(path, name));
}

/** Returns the names in a directory, in byte order. Skipping the file types makes this the fastest way to list it. */
export function readNames(path: ByteString): ByteString[] {
  return inByteOrder(readdirSync(systemPath(path), 'latin1') as ByteString[], (name) => name);
}

/**
 * Returns a directory's entries with their file types, or undefined if Node fails, in which case the caller reads the
 * names alone and stats each one.
 *
 * Some file systems store no types in their directories, so Node stats each name itself. In doing so it garbles
 * non-ASCII names, and it throws a TypeError if the directory's path is a Buffer.
 */
function readWithTypes(path: ByteString, mode: ReadMode): Dirent[] | undefined {
  try {
    // Avoid `opendir` on Windows, where older Node releases report a junction as an ordinary directory.
    if (mode === 'unsorted' && platform !== 'win32') return readUnsorted(path);
    const entries = readdirSync(systemPath(path), WITH_TYPES);
    return mode === 'sorted' ? inByteOrder(entries, ({ name }) => name as ByteString) : entries;
  } catch (error) {
    if (errorCode(error) !== 'ERR_INVALID_ARG_TYPE') rethrowBug(error);
    return undefined;
  }
}

function readUnsorted(path: ByteString): Dirent[] {
  const directory = opendirSync(systemPath(path), { encoding: NAME_ENCODING, bufferSize: 128 });
  try {
    const entries: Dirent[] = [];
    for (let entry = directory.readSync(); entry; entry = directory.readSync()) {
      entry.name = nameBytes(entry.name);
      entries.push(entry);
    }
    return entries;
  } finally {
    directory.closeSync();
  }
}

/**
 * Sorts entries by the bytes of their names. On Unix, Node's `readdirSync` has already sorted them, and checking the
 * order is faster than sorting again.
 */
function inByteOrder<Entry>(entries: Entry[], nameOf: (entry: Entry) => ByteString): Entry[] {
  const isSorted = entries.every((entry, index) => index === 0 || nameOf(entries[index - 1] as Entry) < nameOf(entry));
  return isSorted ? entries : entries.sort((a, b) => compareBytes(nameOf(a), nameOf(b)));
}

function typeInDirectory(directory: ByteString, entry: Dirent): FileType {
  const name = entry.name as ByteString;
  const type = typeOf(entry);
  if (type === 'symlink' && platform === 'win32') return typeOfReparsePoint(directory, name);
  // Deno's directory entries have no type for a pipe or a device, so fall back to `lstat`.
  return type === 'unknown' ? statType(directory, name) : type;
}

function statType(directory: ByteString, name: ByteString): FileType {
  return typeOfPath(joinPath(directory, name, platform));
}

/**
 * Returns the real type of a Windows reparse point. Directory listings report every reparse point as a link, even
 * OneDrive's ordinary files and folders, so this calls `lstat`. If that finds a directory whose real path is somewhere
 * else, it still counts as a link.
 */
function typeOfReparsePoint(directory: ByteString, name: ByteString): FileType {
  const type = statType(directory, name);
  if (type !== 'directory') return type === 'unknown' ? 'symlink' : type;
  const isInPlace = attempt(() => {
    const real = realPath(joinPath(directory, name, platform));
    return parentOf(real, platform) === realPath(directory) && baseName(real, platform) === name;
  });
  return isInPlace ? type : 'symlink';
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
