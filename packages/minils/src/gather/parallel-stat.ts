/** Spreads the stat calls for one very large directory over the thread pool, in chunks of names. */

import type { ByteString } from '@tools/core/bytes';
import type { Pool } from '@tools/core/pool';
import { type FileInfo, type PackedInfos, packInfos, statIfPresent, unpackInfo } from '@tools/core/stat';
import type { Entry } from './entry.ts';

/** The minimum number of entries in a directory for its stat calls to be spread over several threads. */
export const MIN_PARALLEL_ENTRIES = 4096;
const CHUNK_LENGTH = 128;
const MS_PER_STAT = 0.005;
/** Roughly how many bytes each entry adds to a directory's own size on common file systems. */
const BYTES_PER_ENTRY = 32;

/**
 * Stats the entries of one directory in parallel and sets their `info`. If a stat fails, `info` stays undefined, so
 * that the caller retries it and reports the error.
 */
export type ParallelStat = (entries: readonly Entry[]) => void;

interface Chunk {
  readonly prefix: ByteString;
  /** The file names joined by slashes, because one string passes between threads much faster than many. */
  readonly names: ByteString;
}

/**
 * Estimates the milliseconds needed to stat a directory's entries, from the directory's own size. This lets workers
 * start before the directory is read; starting them takes about as long as reading it.
 */
export function expectedMsToStat(directory: FileInfo): number {
  return (directory.size / BYTES_PER_ENTRY) * MS_PER_STAT;
}

export function defineParallelStat(pool: Pool, follow: boolean): ParallelStat {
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
