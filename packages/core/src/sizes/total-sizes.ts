import type { ByteString, Text } from '../bytes/byte-string.ts';
import type { Context } from '../cli/context.ts';
import { joinPath, withSingleTrailingSeparator } from '../path/parts.ts';
import type { Runner } from '../pool/job.ts';
import type { Pool } from '../pool/pool.ts';
import type { FileInfo } from '../stat/file-info.ts';
import { unpackInfos } from '../stat/packed-infos.ts';
import { type KeptFiles, type KeptLevels, type Subtotal, sizesJob, type Task } from './job.ts';
import { SizeProgress } from './progress.ts';
import { Sums } from './sums.ts';

/** What could not be read makes the run fail, but no more than a bad entry of a listing does. */
const ERROR_STATUS = 1;

/** The sum of the sizes of all the non-directories below a directory. A job whose tasks use it is sequential. */
export class TotalSizes {
  private readonly progress: SizeProgress;
  private readonly run: Runner<Task, Subtotal>;
  /** Both by the directory's prefix. */
  private readonly totals = new Map<ByteString, number>();
  private readonly kept = new Map<ByteString, KeptFiles[]>();
  private readonly reported = new Set<ByteString>();

  constructor(
    levels: KeptLevels,
    private readonly context: Context,
    pool: Pool,
  ) {
    this.progress = new SizeProgress(context);
    this.run = pool.define(sizesJob(levels, context));
  }

  /** `onError` gets the message for each path that cannot be read, and has not been reported before. */
  of(directory: ByteString, onError = (message: Text): void => this.context.fail(message, ERROR_STATUS)): number {
    const { platform } = this.context;
    const path = withSingleTrailingSeparator(directory, platform);
    const prefix = joinPath(path, '', platform);
    if (!this.totals.has(prefix)) this.sumUp(path, onError);
    return this.totals.get(prefix) as number;
  }

  /** What was found out about a directory's files on the way, by name. It is given once. */
  takeInfos(prefix: ByteString): Map<ByteString, FileInfo | undefined> {
    const byName = new Map<ByteString, FileInfo | undefined>();
    for (const { names, infos } of this.kept.get(prefix) ?? []) {
      const remaining = names.split('/').reverse();
      unpackInfos(infos, (info) => byName.set(remaining.pop() as ByteString, info));
    }
    this.kept.delete(prefix);
    return byName;
  }

  /** The next answer comes from the file system as it then is. */
  forget(): void {
    for (const known of [this.totals, this.kept, this.reported]) known.clear();
  }

  /** True only at the first call for a path. The caller meets again what could not be summed, and must not repeat it. */
  isNewError(path: ByteString): boolean {
    const isNew = !this.reported.has(path);
    this.reported.add(path);
    return isNew;
  }

  private sumUp(root: ByteString, onError: (message: Text) => void): void {
    const sums = new Sums(this.totals);
    const commit = (subtotal: Subtotal): void => {
      for (const [path, message] of subtotal.errors ?? []) if (this.isNewError(path)) onError(message);
      sums.add(subtotal);
      if (subtotal.kept) this.keep(subtotal.kept);
      this.progress.advance(subtotal.files);
    };
    this.progress.guard(() => this.run([{ path: root }], { commit }));
    sums.end();
    this.progress.clear();
  }

  private keep(files: KeptFiles): void {
    const batches = this.kept.get(files.prefix);
    if (batches) batches.push(files);
    else this.kept.set(files.prefix, [files]);
  }
}
