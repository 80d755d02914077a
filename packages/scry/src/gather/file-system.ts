import { type BigIntStatsFs, statfsSync } from 'node:fs';
import type { ByteString } from '@tools/core/bytes';
import type { Context } from '@tools/core/cli';
import { systemPath } from '@tools/core/io';
import { mountPointOf } from './mounts.ts';

export interface FileSystem {
  /** The path that the user gave, which can be any file on the file system. */
  readonly path: ByteString;
  readonly mountPoint: ByteString | undefined;
  /** The file system's type as `mount` prints it, such as `ext4`. Known only on Linux. */
  readonly type: ByteString | undefined;
  /** The operating system's magic number for the file system type, such as 0xef53 for ext4. */
  readonly magic: bigint;
  /** The preferred size of reads and writes, in bytes. */
  readonly blockSize: bigint;
  /** The size in bytes of the blocks that `blocks`, `freeBlocks` and `availableBlocks` count. */
  readonly fragmentSize: bigint;
  readonly blocks: bigint;
  readonly freeBlocks: bigint;
  /** The number of free blocks that ordinary users can use, which excludes those reserved for root. */
  readonly availableBlocks: bigint;
  readonly inodes: bigint;
  readonly freeInodes: bigint;
}

/**
 * `statfs` counts blocks in units of the fragment size, which older Node releases do not report. scry then multiplies
 * by the block size, which is usually the same. On Linux, if the block size is above this many bytes the two may
 * differ, so scry also prints a warning.
 */
const USUAL_BLOCK_SIZE = 4096n;

export function readFileSystem(
  path: ByteString,
  mountTypes: ReadonlyMap<ByteString, ByteString>,
  context: Pick<Context, 'platform' | 'quote' | 'warn'>,
): FileSystem {
  // `frsize`, the fragment size, is missing in older Node releases.
  const stats: BigIntStatsFs & { frsize?: bigint } = statfsSync(systemPath(path), { bigint: true });
  const mountPoint = mountPointOf(path, true);
  let needsWarning = !stats.frsize && context.platform === 'linux' && stats.bsize > USUAL_BLOCK_SIZE;
  return {
    path,
    mountPoint,
    type: mountTypes.get(mountPoint ?? ''),
    magic: stats.type,
    blockSize: stats.bsize,
    // This is a getter so that the warning is printed only if the output actually uses the fragment size.
    get fragmentSize(): bigint {
      if (needsWarning) {
        context.warn(
          `${context.quote(path)}: the sizes shown may be too large, since this version of Node.js does not report the file system's fragment size (assuming ${stats.bsize} bytes); use Node.js 24.21 or 26 for exact sizes`,
        );
      }
      needsWarning = false;
      return stats.frsize || stats.bsize;
    },
    blocks: stats.blocks,
    freeBlocks: stats.bfree,
    availableBlocks: stats.bavail,
    inodes: stats.files,
    freeInodes: stats.ffree,
  };
}

/**
 * Returns a file system's total, used and free space in bytes. As in `df`, space reserved for root counts as neither
 * used nor free.
 */
export function spaceOf(system: FileSystem): Record<'size' | 'used' | 'free', number> {
  const bytes = (blocks: bigint): number => Number(blocks * system.fragmentSize);
  return {
    size: bytes(system.blocks),
    used: bytes(system.blocks - system.freeBlocks),
    free: bytes(system.availableBlocks),
  };
}
