import { type Dirent, opendirSync, readdirSync } from 'node:fs';
import { type ByteString, compareBytes } from '../bytes/byte-string.ts';
import { attempt, errorCode, rethrowBug } from '../io/errors.ts';
import { NAME_ENCODING, nameBytes } from '../io/runtime.ts';
import { systemPath } from '../io/system-path.ts';
import { baseName, joinPath, parentOf } from '../path/parts.ts';
import { realPath, typeOfPath } from '../stat/file-info.ts';
import type { FileType } from '../stat/mode.ts';

export interface DirectoryEntry {
  readonly name: ByteString;
  /** From the directory itself, so it costs no `stat`. Links are not followed. */
  readonly type: FileType;
}

/** Makes what a caller keeps of an entry, so that a large tree is not slowed by an object in between. */
export type MakeEntry<Entry> = (name: ByteString, type: FileType) => Entry;

const { platform } = process;
const WITH_TYPES = { encoding: 'latin1', withFileTypes: true } as const;

/** A directory's entries in the order that it holds them, without `.` and `..`. */
export function readDirectory<Entry>(path: ByteString, make: MakeEntry<Entry>): Entry[] {
  // On Windows, older releases' `opendir` takes a junction for a plain directory.
  if (platform === 'win32') return readWhole(path, make);
  const directory = opendirSync(systemPath(path), { encoding: NAME_ENCODING, bufferSize: 128 });
  try {
    const entries: Entry[] = [];
    for (let entry = directory.readSync(); entry; entry = directory.readSync()) {
      const name = nameBytes(entry.name);
      entries.push(make(name, typeInDirectory(path, name, entry)));
    }
    return entries;
  } catch (error) {
    return readWithoutTypes(path, error, make);
  } finally {
    directory.closeSync();
  }
}

/** A directory's entries in byte order. */
export function readSortedDirectory<Entry extends DirectoryEntry>(path: ByteString, make: MakeEntry<Entry>): Entry[] {
  return inByteOrder(readWhole(path, make), ({ name }) => name);
}

/** A directory's names alone, in byte order: the cheapest way to read one. */
export function readNames(path: ByteString): ByteString[] {
  return inByteOrder(readdirSync(systemPath(path), 'latin1') as ByteString[], (name) => name);
}

/** Entries in byte order whose types are left unknown, for a caller that has no use for them or will `stat` each. */
export function readUntyped<Entry>(path: ByteString, make: MakeEntry<Entry>): Entry[] {
  const entries: Entry[] = [];
  for (const name of readNames(path)) entries.push(make(name, 'unknown'));
  return entries;
}

/** Node's Unix builds have sorted them already, and seeing that is quicker than sorting again. */
function inByteOrder<Entry>(entries: Entry[], nameOf: (entry: Entry) => ByteString): Entry[] {
  const isSorted = entries.every((entry, index) => index === 0 || nameOf(entries[index - 1] as Entry) < nameOf(entry));
  return isSorted ? entries : entries.sort((a, b) => compareBytes(nameOf(a), nameOf(b)));
}

function readWhole<Entry>(path: ByteString, make: MakeEntry<Entry>): Entry[] {
  try {
    // Once it is optimized, `map` makes another kind of array, and V8 throws away all code that has seen the first.
    const entries: Entry[] = [];
    for (const entry of readdirSync(systemPath(path), WITH_TYPES)) {
      const name = entry.name as ByteString;
      entries.push(make(name, typeInDirectory(path, name, entry)));
    }
    return entries;
  } catch (error) {
    return readWithoutTypes(path, error, make);
  }
}

function typeInDirectory(directory: ByteString, name: ByteString, entry: Dirent): FileType {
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

/**
 * Where a file system's directories hold no types, Node stats each name itself. It garbles those beyond ASCII, and throws
 * a TypeError if the directory's path is a Buffer.
 */
function readWithoutTypes<Entry>(path: ByteString, error: unknown, make: MakeEntry<Entry>): Entry[] {
  if (errorCode(error) !== 'ERR_INVALID_ARG_TYPE') rethrowBug(error);
  return readNames(path).map((name) => make(name, statType(path, name)));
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
