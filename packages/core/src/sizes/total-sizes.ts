import type { ByteString, Text } from '../bytes/byte-string.ts';
import type { Context } from '../cli/context.ts';
import { joinPath, withSingleTrailingSeparator } from '../path/parts.ts';
import type { Runner } from '../pool/job.ts';
import type { Pool } from '../pool/pool.ts';
import type { FileInfo } from '../stat/file-info.ts';
import { unpackInfo } from '../stat/packed-infos.ts';
import { type CacheDepths, type CachedInfos, type Subtotal, sizesJob, type Task } from './job.ts';
import { SizeProgress } from './progress.ts';
import { Sums } from './sums.ts';

/**
 * Computes and caches the total size of all the files below a directory, not counting directories themselves. A pool
 * job whose tasks use this class must set `isSequential`, because the cache lives on the main thread.
 */
export class TotalSizes {
  private readonly progress: SizeProgress;
  private readonly run: Runner<Task, Subtotal>;
  /** The total size in bytes of each directory, keyed by its path with a trailing slash. */
  private readonly totals = new Map<ByteString, number>();
  /** The saved `stat` results for the files of each directory, keyed by its path with a trailing slash. */
  private readonly cached = new Map<ByteString, CachedInfos[]>();
  private readonly reported = new Set<ByteString>();
  private readonly fail = (message: Text): void => this.context.fail(message);

  constructor(
    depths: CacheDepths,
    private readonly context: Context,
    pool: Pool,
  ) {
    this.progress = new SizeProgress(context);
    this.run = pool.define(sizesJob(depths, context));
  }

  /**
   * Returns the total size of a directory in bytes, and walks it unless the total is cached. `onError` is called with a
   * message for each unreadable path that has not been reported before.
   */
  of(directory: ByteString, onError: (message: Text) => void = this.fail): number {
    const { platform } = this.context;
    const path = withSingleTrailingSeparator(directory, platform);
    const prefix = joinPath(path, '', platform);
    if (!this.totals.has(prefix)) this.sumUp(path, onError);
    return this.totals.get(prefix) as number;
  }

  /**
   * Returns the `stat` results that were saved for a directory's files during the walk, keyed by file name, and removes
   * them from the cache. `prefix` is the directory's path with a trailing slash.
   */
  takeInfos(prefix: ByteString): Map<ByteString, FileInfo | undefined> {
    const byName = new Map<ByteString, FileInfo | undefined>();
    for (const { names, infos } of this.cached.get(prefix) ?? [])
      for (const [index, name] of names.split('/').entries()) byName.set(name, unpackInfo(infos, index));
    this.cached.delete(prefix);
    return byName;
  }

  /** Forgets all cached results and reported errors, so that the next call to `of` reads the file system again. */
  clearCache(): void {
    for (const known of [this.totals, this.cached, this.reported]) known.clear();
  }

  /**
   * Calls `onError` unless an error has already been reported for `path`. An unreadable path usually fails twice: once
   * while sizes are added up, and again when the tool lists it.
   */
  reportOnce(path: ByteString, message: Text, onError: (message: Text) => void = this.fail): void {
    if (!this.reported.has(path)) onError(message);
    this.reported.add(path);
  }

  private sumUp(root: ByteString, onError: (message: Text) => void): void {
    const sums = new Sums(this.totals);
    const commit = (subtotal: Subtotal): void => {
      for (const [path, message] of subtotal.errors ?? []) this.reportOnce(path, message, onError);
      sums.add(subtotal);
      if (subtotal.cached) this.cacheInfos(subtotal.cached);
      this.progress.advance(subtotal.files);
    };
    this.progress.guard(() => this.run([{ path: root }], { commit }));
    sums.end();
    this.progress.clear();
  }

  private cacheInfos(files: CachedInfos): void {
    const chunks = this.cached.get(files.prefix);
    if (chunks) chunks.push(files);
    else this.cached.set(files.prefix, [files]);
  }
}
