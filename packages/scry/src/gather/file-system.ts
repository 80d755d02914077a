import type { ByteString } from '@tools/core/bytes';
import { statFileSystem } from '@tools/core/stat';
import { mountPointOf } from './mounts.ts';

export interface FileSystem {
  /** The path that was asked about. */
  readonly path: ByteString;
  readonly mountPoint: ByteString | undefined;
  /** As `mount` names it, such as ext4. */
  readonly type: ByteString | undefined;
  /** The number by which the kernel knows the type. */
  readonly magic: bigint;
  readonly blockSize: bigint;
  readonly blocks: bigint;
  readonly freeBlocks: bigint;
  /** The free blocks that are not reserved for root. */
  readonly availableBlocks: bigint;
  readonly inodes: bigint;
  readonly freeInodes: bigint;
}

export function readFileSystem(path: ByteString, mountTypes: ReadonlyMap<ByteString, ByteString>): FileSystem {
  const stats = statFileSystem(path);
  const mountPoint = mountPointOf(path, true);
  return {
    path,
    mountPoint,
    type: mountTypes.get(mountPoint ?? ''),
    magic: stats.type,
    blockSize: stats.bsize,
    blocks: stats.blocks,
    freeBlocks: stats.bfree,
    availableBlocks: stats.bavail,
    inodes: stats.files,
    freeInodes: stats.ffree,
  };
}

/** In bytes. As in `df`, what is reserved for root is neither used nor free. */
export function spaceOf(system: FileSystem): Record<'size' | 'used' | 'free', number> {
  const bytes = (blocks: bigint): number => Number(blocks * system.blockSize);
  return {
    size: bytes(system.blocks),
    used: bytes(system.blocks - system.freeBlocks),
    free: bytes(system.availableBlocks),
  };
}
