import { type ByteString, toText } from '../bytes/byte-string.ts';
import { type JsonRecord, setTextField } from '../text/json.ts';
import { fractionOf, secondsOf } from '../time/calendar.ts';
import type { FileInfo } from './file-info.ts';
import { type FileType, formatMode, formatOctal } from './mode.ts';
import type { Owners } from './owners.ts';

interface DescribedFile {
  readonly path: ByteString;
  readonly name: ByteString;
  readonly type: FileType;
  /** Undefined if the file appears in its directory but its stat failed. */
  readonly info: FileInfo | undefined;
  /** A symbolic link's target path. Undefined for other file types. */
  readonly target: ByteString | undefined;
}

/**
 * A file's metadata as JSON values: the record that `minils`, `scry` and `ccfind` print with `--json`. If the file's
 * stat fails, every field but the path, the name and the type is null. Times are RFC 3339 strings in UTC with nine
 * decimals, and are null outside the years 0000 to 9999.
 *
 * @example
 * ```js
 * import { walk } from '@tools/core/walk';
 *
 * const [{ record }] = walk('src', { records: true });
 * console.log(record.name, record.size, record.modified); // main.ts 26 2023-09-12T15:13:00.000000000Z
 * ```
 */
export type FileRecord = {
  /** The path, decoded as UTF-8. Invalid bytes become U+FFFD. */
  path: string;
  /** The path's exact bytes in base64. Present only if the path is not valid UTF-8. */
  pathBase64?: string;
  /** The last component of the path. */
  name: string;
  /** The file type, such as `file`, `directory` or `symlink`. */
  type: FileType;
  /** The size in bytes. */
  size: number | null;
  /** The type and permissions as `ls -l` shows them, such as `-rw-r--r--`. */
  mode: string | null;
  /** The permissions as four octal digits, such as `0644`. */
  octal: string | null;
  /** The type and permission bits as a number, such as 33188 (`0o100644`). */
  rawMode: number | null;
  /** The owner's user name. Null if the user ID has no name, and on Windows. */
  user: string | null;
  /** The name of the file's group. Null if the group ID has no name, and on Windows. */
  group: string | null;
  /** The owner's user ID. Null on Windows. */
  uid: number | null;
  /** The ID of the file's group. Null on Windows. */
  gid: number | null;
  /** The number of hard links to the file. */
  links: number | null;
  /** The disk space allocated to the file, in blocks of 512 bytes. */
  blocks: number | null;
  /** The inode number, as a string of digits because it can be too large for a JSON number. */
  inode: string | null;
  /** The ID of the device that holds the file, as a string of digits. */
  device: string | null;
  /** When the file was created. Null if the file system keeps no birth time. */
  created: string | null;
  /** When the file's contents were last written (mtime). */
  modified: string | null;
  /** When the file was last read (atime). */
  accessed: string | null;
  /** When the file's metadata or contents last changed (ctime). */
  changed: string | null;
  /** A symbolic link's target path. Null for other file types. */
  target: string | null;
  /** The link target's exact bytes in base64. Present only if the target is not valid UTF-8. */
  targetBase64?: string;
};

/** The first second of year 0000 and the last of year 9999, as Unix times. RFC 3339 cannot write other years. */
const [FIRST_SECOND, LAST_SECOND] = [-62_167_219_200, 253_402_300_799];

/** Builds the JSON record for a file. minils, scry and ccfind all start from this record, and may add fields to it. */
export function fileRecord(file: DescribedFile, owners: Owners): FileRecord & JsonRecord {
  const { info, target } = file;
  const record = setTextField({}, 'path', file.path) as FileRecord;
  record.name = toText(file.name);
  record.type = file.type;
  record.size = info?.size ?? null;
  record.mode = info ? formatMode(info.mode) : null;
  record.octal = info ? formatOctal(info.mode) : null;
  record.rawMode = info?.mode ?? null;
  setOwners(record, owners.areKnown ? info : undefined, owners);
  record.links = info?.links ?? null;
  record.blocks = info?.blocks ?? null;
  record.inode = info?.inode.toString() ?? null;
  record.device = info?.device.toString() ?? null;
  record.created = timestamp(info?.created);
  record.modified = timestamp(info?.modified);
  record.accessed = timestamp(info?.accessed);
  record.changed = timestamp(info?.changed);
  record.target = null;
  if (target !== undefined) setTextField(record, 'target', target);
  return record;
}

function setOwners(record: FileRecord, info: FileInfo | undefined, { users, groups }: Owners): void {
  const [user, group] = [info && users.nameOf(info.uid), info && groups.nameOf(info.gid)];
  record.user = user ? toText(user) : null;
  record.group = group ? toText(group) : null;
  record.uid = info?.uid ?? null;
  record.gid = info?.gid ?? null;
}

function timestamp(time: bigint | null | undefined): string | null {
  if (time === null || time === undefined) return null;
  const seconds = secondsOf(time);
  if (seconds < FIRST_SECOND || seconds > LAST_SECOND) return null;
  return `${new Date(seconds * 1000).toISOString().slice(0, 20)}${fractionOf(time)}Z`;
}
