import type { ByteString } from '@tools/core/bytes';
import type { Pool } from '@tools/core/pool';
import { type FileInfo, type PackedInfos, packInfos, statIfPresent, unpackInfo } from '@tools/core/stat';
import type { Entry } from './entry.ts';

/** From so many entries on, one directory is work for several threads. */
export const MIN_SHARED = 4096;
const CHUNK_LENGTH = 128;
const MS_PER_STAT = 0.005;
/** About what an entry adds to its directory's size on the usual file systems. */
const BYTES_PER_ENTRY = 32;

/** Fills in the `info` of the entries of one directory. Those that fail are left, to be tried again and reported. */
export type SharedStat = (entries: readonly Entry[]) => void;

interface Chunk {
  readonly prefix: ByteString;
  /** Joined by slashes, since one string passes between threads much faster than many. */
  readonly names: ByteString;
}

/** Known before the directory is read, which takes about as long as workers take to start. */
export function expectedMsToStat(directory: FileInfo): number {
  return (directory.size / BYTES_PER_ENTRY) * MS_PER_STAT;
}

export function defineSharedStat(pool: Pool, follow: boolean): SharedStat {
  const run = pool.define<Chunk, PackedInfos>({
    name: 'stat',
    run(chunk) {
      const paths = chunk.names.split('/').map((name) => chunk.prefix.concat(name));
      return { value: packInfos(paths.length, (index) => statIfPresent(paths[index] as ByteString, follow)) };
    },
  });
  return (entries) => {
    const chunks = Array.from({ length: Math.ceil(entries.length / CHUNK_LENGTH) }, (_, index) => {
      const chunk = entries.slice(index * CHUNK_LENGTH, (index + 1) * CHUNK_LENGTH);
      return { prefix: (chunk[0] as Entry).prefix, names: chunk.map(({ name }) => name).join('/') };
    });
    let next = 0;
    const commit = (packed: PackedInfos): void => {
      for (const [index, entry] of entries.slice(next, next + CHUNK_LENGTH).entries())
        entry.info = unpackInfo(packed, index);
      next += CHUNK_LENGTH;
    };
    run(chunks, { commit, expectedMs: entries.length * MS_PER_STAT });
  };
}
