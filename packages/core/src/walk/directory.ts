import { type Dirent, opendirSync, readdirSync } from 'node:fs';
import { type ByteString, compareBytes } from '../bytes/byte-string.ts';
import { attempt, errorCode, rethrowBug } from '../io/errors.ts';
import { NAME_ENCODING, nameBytes } from '../io/runtime.ts';
import { systemPath } from '../io/system-path.ts';
import { baseName, joinPath, parentOf } from '../path/parts.ts';
import { realPath, statIfPresent } from '../stat/file-info.ts';
import type { FileType } from '../stat/mode.ts';

export interface DirectoryEntry {
  readonly name: ByteString;
  /** From the directory itself, so it costs no `stat`. Links are not followed. */
  readonly type: FileType;
}

const { platform } = process;

/** A directory's entries in the order that it holds them, without `.` and `..`. */
export function readDirectory(path: ByteString): DirectoryEntry[] {
  // On Windows, older releases' `opendir` takes a junction for a plain directory.
  if (platform === 'win32') return readWhole(path);
  const directory = opendirSync(systemPath(path), { encoding: NAME_ENCODING, bufferSize: 128 });
  try {
    const entries: DirectoryEntry[] = [];
    for (let entry = directory.readSync(); entry; entry = directory.readSync()) {
      entries.push(toEntry(path, nameBytes(entry.name), entry));
    }
    return entries;
  } catch (error) {
    return readWithoutTypes(path, error);
  } finally {
    directory.closeSync();
  }
}

/** A directory's entries in byte order. */
export function readSortedDirectory(path: ByteString): DirectoryEntry[] {
  return readWhole(path).sort((a, b) => compareBytes(a.name, b.name));
}

/** A directory's names alone, in byte order: the cheapest way to read one. */
export function readNames(path: ByteString): ByteString[] {
  // Only Node's Unix builds have sorted them, and there this takes one pass.
  return readdirSync(systemPath(path), 'latin1').sort() as ByteString[];
}

function readWhole(path: ByteString): DirectoryEntry[] {
  try {
    const listed = readdirSync(systemPath(path), { encoding: 'latin1', withFileTypes: true });
    return listed.map((entry) => toEntry(path, entry.name as ByteString, entry));
  } catch (error) {
    return readWithoutTypes(path, error);
  }
}

function toEntry(directory: ByteString, name: ByteString, entry: Dirent): DirectoryEntry {
  const type = typeOf(entry);
  if (type === 'symlink' && platform === 'win32') return { name, type: typeOfReparsePoint(directory, name) };
  // Deno lists no type for a pipe or a device.
  return { name, type: type === 'unknown' ? statType(directory, name) : type };
}

function statType(directory: ByteString, name: ByteString): FileType {
  return statIfPresent(joinPath(directory, name, platform), false)?.type ?? 'unknown';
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
function readWithoutTypes(path: ByteString, error: unknown): DirectoryEntry[] {
  if (errorCode(error) !== 'ERR_INVALID_ARG_TYPE') rethrowBug(error);
  return readNames(path).map((name) => ({ name, type: statType(path, name) }));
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
