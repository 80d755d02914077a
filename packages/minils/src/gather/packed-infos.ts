/** What is known of files, in two flat arrays. Sending it to another thread as objects would cost half of a `stat` each. */
import { type BigField, type FileInfo, fileType, type PartialFileInfo } from '@tools/core/stat';

export interface PackedInfos {
  readonly numbers: Float64Array;
  readonly bigints: BigInt64Array;
}

/** Each array holds this many fields of a file. */
const FIELDS = 7;

export function packInfos(infos: ReadonlyArray<FileInfo | undefined>): PackedInfos {
  const [numbers, bigints] = [new Float64Array(infos.length * FIELDS), new BigInt64Array(infos.length * FIELDS)];
  infos.forEach((info, index) => {
    if (!info || !fits(info)) return;
    const at = index * FIELDS;
    numbers[at] = info.mode;
    numbers[at + 1] = info.size;
    numbers[at + 2] = info.blocks;
    numbers[at + 3] = info.blockSize;
    numbers[at + 4] = info.links;
    numbers[at + 5] = info.uid;
    numbers[at + 6] = info.gid;
    bigints[at] = info.inode;
    bigints[at + 1] = info.device;
    bigints[at + 2] = info.specialDevice;
    bigints[at + 3] = info.accessed;
    bigints[at + 4] = info.modified;
    bigints[at + 5] = info.changed;
    bigints[at + 6] = info.created ?? 0n;
  });
  return { numbers, bigints };
}

/** Undefined for a file that was missing, or did not fit. */
export function unpackInfos(
  { numbers, bigints }: PackedInfos,
  unusedFields: readonly BigField[],
): Array<PartialFileInfo | undefined> {
  const [inode, device, accessed, modified, changed, created] = (
    ['inode', 'device', 'accessed', 'modified', 'changed', 'created'] as const
  ).map((field) => !unusedFields.includes(field));
  const number = (at: number): number => numbers[at] as number;
  const bigint = (at: number): bigint => bigints[at] as bigint;
  const unpack = (at: number): PartialFileInfo => ({
    type: fileType(number(at)),
    mode: number(at),
    size: number(at + 1),
    blocks: number(at + 2),
    blockSize: number(at + 3),
    links: number(at + 4),
    uid: number(at + 5),
    gid: number(at + 6),
    inode: inode ? BigInt.asUintN(64, bigint(at)) : undefined,
    device: device ? bigint(at + 1) : undefined,
    specialDevice: bigint(at + 2) || 0n,
    accessed: accessed ? bigint(at + 3) : undefined,
    modified: modified ? bigint(at + 4) : undefined,
    changed: changed ? bigint(at + 5) : undefined,
    created: created ? bigint(at + 6) || null : undefined,
  });
  return Array.from({ length: numbers.length / FIELDS }, (_, index) =>
    number(index * FIELDS) === 0 ? undefined : unpack(index * FIELDS),
  );
}

/** Nanoseconds in 64 bits reach from 1678 to 2262. */
function fits({ accessed, modified, changed, created, device, specialDevice }: FileInfo): boolean {
  return [accessed, modified, changed, created ?? 0n, device, specialDevice].every(
    (value) => BigInt.asIntN(64, value) === value,
  );
}
