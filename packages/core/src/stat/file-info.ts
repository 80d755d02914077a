import { type BigIntStats, fstatSync, lstatSync, type PathLike, readlinkSync, realpathSync, statSync } from 'node:fs';
import type { ByteString } from '../bytes/byte-string.ts';
import { attempt, isNotFound } from '../io/errors.ts';
import { NAME_ENCODING, nameBytes } from '../io/runtime.ts';
import { systemPath } from '../io/system-path.ts';
import { type FileType, fileType } from './mode.ts';

/** What the system knows of a file. Times are nanoseconds since 1970. */
export interface FileInfo {
  readonly type: FileType;
  /** The type and permission bits, such as 33188. */
  readonly mode: number;
  readonly size: number;
  /** Space taken on disk, in units of 512 bytes. */
  readonly blocks: number;
  /** The best size for reads and writes. */
  readonly blockSize: number;
  readonly links: number;
  readonly uid: number;
  readonly gid: number;
  readonly inode: bigint;
  /** The device that holds the file. */
  readonly device: bigint;
  /** The device that a device file stands for. */
  readonly specialDevice: bigint;
  readonly accessed: bigint;
  readonly modified: bigint;
  readonly changed: bigint;
  /** Null where the file system keeps no birth time. */
  readonly created: bigint | null;
}

export type TimeField = 'accessed' | 'modified' | 'changed' | 'created';

const EXACT = { bigint: true } as const;
const EXACT_IF_PRESENT = { bigint: true, throwIfNoEntry: false } as const;

/** Describes a file without opening it. A link is described itself unless `follow` is set. */
export function statFile(path: PathLike, { follow = false }: { follow?: boolean } = {}): FileInfo {
  return toFileInfo(follow ? statSync(path, EXACT) : lstatSync(path, EXACT));
}

export function statPath(path: ByteString, follow: boolean): FileInfo {
  return statFile(systemPath(path), { follow });
}

/** Undefined if it cannot be examined. Missing files are common, so this spares them the cost of an exception. */
export function statIfPresent(path: ByteString, follow: boolean): FileInfo | undefined {
  const stats = attempt(() => (follow ? statSync : lstatSync)(systemPath(path), EXACT_IF_PRESENT));
  return stats && toFileInfo(stats);
}

/** Of the file itself, not of what a link points to. */
export function typeOfPath(path: ByteString): FileType {
  return statIfPresent(path, false)?.type ?? 'unknown';
}

/** Quicker than a whole `FileInfo`, since it makes no `bigint`. Takes a path or a descriptor. */
export function statTypeAndSize(file: ByteString | number, follow = true): Pick<FileInfo, 'type' | 'size'> {
  const { mode, size } = typeof file === 'number' ? fstatSync(file) : (follow ? statSync : lstatSync)(systemPath(file));
  return { type: fileType(mode), size };
}

/** As quick, and follows no link. The `fileIdentity` is given only for a file that has several names. */
export function statSize(path: ByteString): { size: number; identity: string | undefined } {
  const { size, nlink, dev, ino } = lstatSync(systemPath(path));
  if (nlink <= 1) return { size, identity: undefined };
  const isExact = Number.isSafeInteger(dev) && Number.isSafeInteger(ino) && ino >= 0;
  const identity = fileIdentity(isExact ? { device: BigInt(dev), inode: BigInt(ino) } : statPath(path, false));
  return { size, identity };
}

/** What a path leads to or, if it is a broken link, the link itself. */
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

/** The absolute path, with every link resolved. */
export function realPath(path: ByteString): ByteString {
  return realpathSync.native(systemPath(path), 'latin1') as ByteString;
}

/** Equal for two names of the same file. */
export function fileIdentity({ device, inode }: Pick<FileInfo, 'device' | 'inode'>): string {
  // Some releases of Node give a Windows volume's number in 64 bits for a path, and in 32 for a link or an open file.
  return `${process.platform === 'win32' ? BigInt.asUintN(32, device) : device}:${inode}`;
}

/** Makes the test of whether a descriptor leads to the same regular file as this one, which is examined once. */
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

/** A device number's major and minor parts. */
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

/** Whether there is anything of that name, even a broken link. */
export function exists(path: ByteString): boolean {
  return attempt(() => lstatSync(systemPath(path), { throwIfNoEntry: false })) !== undefined;
}
