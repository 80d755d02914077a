import { type BigIntStats, fstatSync, lstatSync, type PathLike, readlinkSync, realpathSync, statSync } from 'node:fs';
import type { ByteString } from '../bytes/byte-string.ts';
import { attempt, isNotFound } from '../io/errors.ts';
import { NAME_ENCODING, nameBytes } from '../io/runtime.ts';
import { systemPath } from '../io/system-path.ts';
import { type FileType, fileType } from './mode.ts';

/**
 * A file's metadata, as {@link statFile} returns it. Times and inode numbers are `bigint`s, because a `number` would
 * round them.
 *
 * @example
 * ```js
 * import { statFile } from '@tools/core/stat';
 *
 * const { size, modified } = statFile('src/main.ts');
 * console.log(size, new Date(Number(modified / 1_000_000n))); // 26 2023-09-12T15:13:00.000Z
 * ```
 */
export interface FileInfo {
  /** The file type, decoded from `mode`. */
  readonly type: FileType;
  /** The type and permission bits, such as `0o100644`. `formatMode` and `formatOctal` format them. */
  readonly mode: number;
  /** The size in bytes. */
  readonly size: number;
  /** The disk space allocated to the file, in blocks of 512 bytes. */
  readonly blocks: number;
  /** The file system's preferred size for reads and writes, in bytes. */
  readonly blockSize: number;
  /** The number of hard links to the file. */
  readonly links: number;
  /** The owner's user ID. Always 0 on Windows. */
  readonly uid: number;
  /** The ID of the file's group. Always 0 on Windows. */
  readonly gid: number;
  /** The inode number, which identifies the file on its device. */
  readonly inode: bigint;
  /** The ID of the device that holds the file (`st_dev`). */
  readonly device: bigint;
  /** For a block or character device, the ID of the device that the file represents (`st_rdev`). */
  readonly specialDevice: bigint;
  /** When the file was last read (atime), in nanoseconds since 1970-01-01 UTC. */
  readonly accessed: bigint;
  /** When the file's contents were last written (mtime), in nanoseconds since 1970-01-01 UTC. */
  readonly modified: bigint;
  /** When the file's metadata or contents last changed (ctime), in nanoseconds since 1970-01-01 UTC. */
  readonly changed: bigint;
  /** When the file was created, in nanoseconds since 1970-01-01 UTC. Null if the file system keeps no birth time. */
  readonly created: bigint | null;
}

export type TimeField = 'accessed' | 'modified' | 'changed' | 'created';

const EXACT = { bigint: true } as const;
const EXACT_IF_PRESENT = { bigint: true, throwIfNoEntry: false } as const;

/**
 * Returns a file's metadata, synchronously and without opening the file.
 *
 * @param path - The file: a string, a `Buffer` or a `file:` URL.
 * @param options - With `follow: true`, a symbolic link's target is described. By default the link itself is.
 * @throws Node's system error, with a `code` such as `ENOENT` or `EACCES`. With `follow`, a broken link gives `ENOENT`.
 * @example
 * ```js
 * import { statFile } from '@tools/core/stat';
 *
 * const { type, size } = statFile('fruit.txt', { follow: true });
 * console.log(type, size); // file 21
 * ```
 */
export function statFile(path: PathLike, { follow = false }: { follow?: boolean } = {}): FileInfo {
  return toFileInfo(follow ? statSync(path, EXACT) : lstatSync(path, EXACT));
}

export function statPath(path: ByteString, follow: boolean): FileInfo {
  return statFile(systemPath(path), { follow });
}

/**
 * Like `statPath`, but returns undefined if the stat fails for any reason. Missing files are common, so Node is asked
 * not to throw for them, which is faster.
 */
export function statIfPresent(path: ByteString, follow: boolean): FileInfo | undefined {
  const stats = attempt(() => (follow ? statSync : lstatSync)(systemPath(path), EXACT_IF_PRESENT));
  return stats && toFileInfo(stats);
}

/** Returns a file's type without following a symbolic link, or `'unknown'` if the stat fails. */
export function typeOfPath(path: ByteString): FileType {
  return statIfPresent(path, false)?.type ?? 'unknown';
}

/**
 * Stats a path or a file descriptor for its type and size only. This is faster than `statPath`, because it creates no
 * `bigint`.
 */
export function statTypeAndSize(file: ByteString | number, follow = true): Pick<FileInfo, 'type' | 'size'> {
  const { mode, size } = typeof file === 'number' ? fstatSync(file) : (follow ? statSync : lstatSync)(systemPath(file));
  return { type: fileType(mode), size };
}

/**
 * Returns a file's size from an `lstat` without `bigint`, which is faster than `statPath`. If the file has several hard
 * links, also returns its `fileIdentity`, so that the caller can count the file once.
 */
export function statSize(path: ByteString): { size: number; identity: string | undefined } {
  const { size, nlink, dev, ino } = lstatSync(systemPath(path));
  if (nlink <= 1) return { size, identity: undefined };
  const isExact = Number.isSafeInteger(dev) && Number.isSafeInteger(ino) && ino >= 0;
  const identity = fileIdentity(isExact ? { device: BigInt(dev), inode: BigInt(ino) } : statPath(path, false));
  return { size, identity };
}

/** Stats a path, following symbolic links. If the link is broken, stats the link itself instead. */
export function statTargetOrLink(path: ByteString): FileInfo {
  try {
    return statPath(path, true);
  } catch (error) {
    if (!isNotFound(error)) throw error;
    return statPath(path, false);
  }
}

export function statDescriptor(fd: number): FileInfo {
  return toFileInfo(fstatSync(fd, EXACT));
}

export function readLink(path: ByteString): ByteString {
  return nameBytes(readlinkSync(systemPath(path), NAME_ENCODING));
}

/** Returns the absolute path with every symbolic link resolved. Throws if the file does not exist. */
export function realPath(path: ByteString): ByteString {
  return realpathSync.native(systemPath(path), 'latin1') as ByteString;
}

/** Returns `device:inode`, a key that is equal for all paths and hard links to the same file. */
export function fileIdentity({ device, inode }: Pick<FileInfo, 'device' | 'inode'>): string {
  // On Windows, some Node releases report a 64-bit device ID for a path but only its low 32 bits for a link or an
  // open file, so only those 32 bits are compared.
  return `${process.platform === 'win32' ? BigInt.asUintN(32, device) : device}:${inode}`;
}

/**
 * Returns a function that tests whether `otherFd` is open on the same regular file as `fd`. Tools use it to detect that
 * an input is also their output. `fd` is statted only once, on the first call.
 */
export function sameFileTest(fd: number): (otherFd: number) => boolean {
  let info: FileInfo | undefined;
  return (otherFd) => {
    info ??= statDescriptor(fd);
    return info.type === 'file' && fileIdentity(info) === fileIdentity(statDescriptor(otherFd));
  };
}

export function isDevice(type: FileType): boolean {
  return type === 'block-device' || type === 'character-device';
}

/** Splits a device ID into its major and minor numbers, using macOS's bit layout or else Linux's. */
export function splitDevice(device: bigint, platform: NodeJS.Platform): [major: bigint, minor: bigint] {
  if (platform === 'darwin') return [(device >> 24n) & 0xffn, device & 0xffffffn];
  return [
    ((device >> 8n) & 0xfffn) | ((device >> 32n) & 0xfffff000n),
    (device & 0xffn) | ((device >> 12n) & 0xffffff00n),
  ];
}

function toFileInfo(stats: BigIntStats): FileInfo {
  const mode = Number(stats.mode);
  return {
    type: fileType(mode),
    mode,
    size: Number(stats.size),
    blocks: Number(stats.blocks),
    blockSize: Number(stats.blksize),
    links: Number(stats.nlink),
    uid: Number(stats.uid),
    gid: Number(stats.gid),
    inode: BigInt.asUintN(64, stats.ino),
    device: stats.dev,
    specialDevice: stats.rdev,
    accessed: stats.atimeNs,
    modified: stats.mtimeNs,
    changed: stats.ctimeNs,
    created: stats.birthtimeNs === 0n ? null : stats.birthtimeNs,
  };
}

/** Returns whether the path exists. A broken symbolic link counts as existing. */
export function exists(path: ByteString): boolean {
  return attempt(() => lstatSync(systemPath(path), { throwIfNoEntry: false })) !== undefined;
}
