import { type Dirent, opendirSync, readdirSync } from 'node:fs';
import { type ByteString, compareBytes } from '../bytes/byte-string.ts';
import { attempt, errorCode, rethrowBug } from '../io/errors.ts';
import { NAME_ENCODING, nameBytes } from '../io/runtime.ts';
import { systemPath } from '../io/system-path.ts';
import { baseName, joinPath, parentOf } from '../path/parts.ts';
import { realPath, typeOfPath } from '../stat/file-info.ts';
import type { FileType } from '../stat/mode.ts';

/**
 * `sorted` gives byte order, and `unsorted` the order in which the directory holds its entries. `untyped` gives byte order
 * and leaves the types unknown, which is quicker for a caller that has no use for them or will `stat` each entry.
 */
export type ReadMode = 'sorted' | 'unsorted' | 'untyped';

const { platform } = process;
const WITH_TYPES = { encoding: 'latin1', withFileTypes: true } as const;

/** Calls back for each entry but `.` and `..`, once all have been read. Links are not followed. */
export function readDirectory(
  path: ByteString,
  mode: ReadMode,
  onEntry: (name: ByteString, type: FileType) => void,
): void {
  const entries = mode === 'untyped' ? undefined : readWithTypes(path, mode);
  if (entries) for (const entry of entries) onEntry(entry.name as ByteString, typeInDirectory(path, entry));
  else for (const name of readNames(path)) onEntry(name, mode === 'untyped' ? 'unknown' : statType(path, name));
}

/** A directory's names alone, in byte order: the cheapest way to read one. */
export function readNames(path: ByteString): ByteString[] {
  return inByteOrder(readdirSync(systemPath(path), 'latin1') as ByteString[], (name) => name);
}

/**
 * Undefined if Node fails at it. Where a file system's directories hold no types, Node stats each name itself. It garbles
 * those beyond ASCII, and throws a TypeError if the directory's path is a Buffer.
 */
function readWithTypes(path: ByteString, mode: ReadMode): Dirent[] | undefined {
  try {
    // On Windows, older releases' `opendir` takes a junction for a plain directory.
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

/** Node's Unix builds have sorted them already, and seeing that is quicker than sorting again. */
function inByteOrder<Entry>(entries: Entry[], nameOf: (entry: Entry) => ByteString): Entry[] {
  const isSorted = entries.every((entry, index) => index === 0 || nameOf(entries[index - 1] as Entry) < nameOf(entry));
  return isSorted ? entries : entries.sort((a, b) => compareBytes(nameOf(a), nameOf(b)));
}

function typeInDirectory(directory: ByteString, entry: Dirent): FileType {
  const name = entry.name as ByteString;
  const type = typeOf(entry);
  if (type === 'symlink' && platform === 'win32') return typeOfReparsePoint(directory, name);
  // Deno lists no type for a pipe or a device.
  return type === 'unknown' ? statType(directory, name) : type;
}

function statType(directory: ByteString, name: ByteString): FileType {
  return typeOfPath(joinPath(directory, name, platform));
}

/** Windows lists every reparse point as a link, OneDrive's files too. Only one that leads elsewhere is taken for one. */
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
