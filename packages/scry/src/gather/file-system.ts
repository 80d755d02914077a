import { type BigIntStatsFs, statfsSync } from 'node:fs';
import type { ByteString } from '@tools/core/bytes';
import type { Context } from '@tools/core/cli';
import { systemPath } from '@tools/core/io';
import { mountPointOf } from './mounts.ts';

export interface FileSystem {
  /** The path that was asked about. */
  readonly path: ByteString;
  readonly mountPoint: ByteString | undefined;
  /** As `mount` names it, such as ext4. */
  readonly type: ByteString | undefined;
  /** The number by which the kernel knows the type. */
  readonly magic: bigint;
  /** The best size for reads and writes. */
  readonly blockSize: bigint;
  /** The unit of the three counts of blocks below. */
  readonly fragmentSize: bigint;
  readonly blocks: bigint;
  readonly freeBlocks: bigint;
  /** The free blocks that are not reserved for root. */
  readonly availableBlocks: bigint;
  readonly inodes: bigint;
  readonly freeInodes: bigint;
}

/** On Linux, a block size up to this is taken to equal the fragment size. A larger one may be a hint for transfers. */
const USUAL_BLOCK_SIZE = 4096n;

export function readFileSystem(
  path: ByteString,
  mountTypes: ReadonlyMap<ByteString, ByteString>,
  context: Pick<Context, 'platform' | 'quote' | 'warn'>,
): FileSystem {
  // Older releases of Node give no `frsize`, the fragment size.
  const stats: BigIntStatsFs & { frsize?: bigint } = statfsSync(systemPath(path), { bigint: true });
  const mountPoint = mountPointOf(path, true);
  let needsWarning = !stats.frsize && context.platform === 'linux' && stats.bsize > USUAL_BLOCK_SIZE;
  return {
    path,
    mountPoint,
    type: mountTypes.get(mountPoint ?? ''),
    magic: stats.type,
    blockSize: stats.bsize,
    // A getter, so that only an output which uses the fragment size gets the warning.
    get fragmentSize(): bigint {
      if (needsWarning) {
        context.warn(
          `${context.quote(path)}: sizes may be too large: this Node does not report the fragment size, so the block size of ${stats.bsize} bytes is used; Node 24.21 and 26 report it`,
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

/** In bytes. As in `df`, what is reserved for root is neither used nor free. */
export function spaceOf(system: FileSystem): Record<'size' | 'used' | 'free', number> {
  const bytes = (blocks: bigint): number => Number(blocks * system.fragmentSize);
  return {
    size: bytes(system.blocks),
    used: bytes(system.blocks - system.freeBlocks),
    free: bytes(system.availableBlocks),
  };
}
