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
  /** Missing if the file could be listed but not examined. */
  readonly info: FileInfo | undefined;
  /** Where a link points. */
  readonly target: ByteString | undefined;
}

/** What `--json` prints for a file. `docs/json.md` describes the fields. */
export type FileRecord = {
  path: string;
  pathBase64?: string;
  name: string;
  type: FileType;
  size: number | null;
  mode: string | null;
  octal: string | null;
  rawMode: number | null;
  user: string | null;
  group: string | null;
  uid: number | null;
  gid: number | null;
  links: number | null;
  blocks: number | null;
  inode: string | null;
  device: string | null;
  created: string | null;
  modified: string | null;
  accessed: string | null;
  changed: string | null;
  target: string | null;
  targetBase64?: string;
};

/** RFC 3339 has years 0000 to 9999. */
const [FIRST_SECOND, LAST_SECOND] = [-62_167_219_200, 253_402_300_799];

/** The same in every tool, which may add fields of its own. */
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
