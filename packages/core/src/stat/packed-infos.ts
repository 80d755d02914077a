/**
 * Packs the `FileInfo` of many files into two typed arrays, which are cheap to send between threads.
 *
 * One object for each file would be much slower. Sending the object takes about half as long as a `stat` call, and
 * keeping it costs the garbage collector another half.
 */
import type { FileInfo } from './file-info.ts';
import { type FileType, fileType } from './mode.ts';

export interface PackedInfos {
  readonly numbers: Float64Array;
  readonly bigints: BigInt64Array;
}

/** The number of elements that one file occupies in each of the two arrays. */
const FIELDS = 7;
const [MIN_BIGINT, MAX_BIGINT] = [-(2n ** 63n), 2n ** 63n - 1n];

/**
 * Packs the results of calling `statAt` for each index below `count`. A file's elements are left as zeros if `statAt`
 * returns undefined or one of its timestamps does not fit in 64 bits.
 */
export function packInfos(count: number, statAt: (index: number) => FileInfo | undefined): PackedInfos {
  const buffer = new ArrayBuffer(2 * count * FIELDS * Float64Array.BYTES_PER_ELEMENT);
  const numbers = new Float64Array(buffer, 0, count * FIELDS);
  const bigints = new BigInt64Array(buffer, numbers.byteLength);
  for (let index = 0, at = 0; index < count; index++, at += FIELDS) {
    const info = statAt(index);
    if (!info || !(fits(info.accessed) && fits(info.modified) && fits(info.changed) && fits(info.created ?? 0n)))
      continue;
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
  }
  return { numbers, bigints };
}

/**
 * Returns the `FileInfo` at `index`, or undefined if that file had no `stat` result or a timestamp too large to pack.
 */
export function unpackInfo(packed: PackedInfos, index: number): FileInfo | undefined {
  return packed.numbers[index * FIELDS] ? new InfoView(packed, index * FIELDS) : undefined;
}

/** Returns whether a timestamp in nanoseconds fits in a signed 64-bit integer, which covers the years 1678 to 2262. */
function fits(time: bigint): boolean {
  return time >= MIN_BIGINT && time <= MAX_BIGINT;
}

class InfoView implements FileInfo {
  constructor(
    private readonly packed: PackedInfos,
    private readonly at: number,
  ) {}

  get type(): FileType {
    return fileType(this.mode);
  }
  get mode(): number {
    return this.number(0);
  }
  get size(): number {
    return this.number(1);
  }
  get blocks(): number {
    return this.number(2);
  }
  get blockSize(): number {
    return this.number(3);
  }
  get links(): number {
    return this.number(4);
  }
  get uid(): number {
    return this.number(5);
  }
  get gid(): number {
    return this.number(6);
  }
  get inode(): bigint {
    return BigInt.asUintN(64, this.bigint(0));
  }
  get device(): bigint {
    return this.bigint(1);
  }
  get specialDevice(): bigint {
    return this.bigint(2);
  }
  get accessed(): bigint {
    return this.bigint(3);
  }
  get modified(): bigint {
    return this.bigint(4);
  }
  get changed(): bigint {
    return this.bigint(5);
  }
  get created(): bigint | null {
    return this.bigint(6) || null;
  }

  private number(field: number): number {
    return this.packed.numbers[this.at + field] as number;
  }

  private bigint(field: number): bigint {
    return this.packed.bigints[this.at + field] as bigint;
  }
}
