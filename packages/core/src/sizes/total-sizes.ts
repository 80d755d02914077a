import type { ByteString, Text } from '../bytes/byte-string.ts';
import type { Context } from '../cli/context.ts';
import { joinPath, withSingleTrailingSeparator } from '../path/parts.ts';
import type { Runner } from '../pool/job.ts';
import type { Pool } from '../pool/pool.ts';
import type { FileInfo } from '../stat/file-info.ts';
import { unpackInfo } from '../stat/packed-infos.ts';
import { type KeptFiles, type KeptLevels, type Subtotal, sizesJob, type Task } from './job.ts';
import { SizeProgress } from './progress.ts';
import { Sums } from './sums.ts';

/** The sum of the sizes of all the non-directories below a directory. A job whose tasks use it is sequential. */
export class TotalSizes {
  private readonly progress: SizeProgress;
  private readonly run: Runner<Task, Subtotal>;
  /** Both by the directory's prefix. */
  private readonly totals = new Map<ByteString, number>();
  private readonly kept = new Map<ByteString, KeptFiles[]>();
  private readonly reported = new Set<ByteString>();
  private readonly fail = (message: Text): void => this.context.fail(message);

  constructor(
    levels: KeptLevels,
    private readonly context: Context,
    pool: Pool,
  ) {
    this.progress = new SizeProgress(context);
    this.run = pool.define(sizesJob(levels, context));
  }

  /** `onError` gets the message for each path that cannot be read, and has not been reported before. */
  of(directory: ByteString, onError: (message: Text) => void = this.fail): number {
    const { platform } = this.context;
    const path = withSingleTrailingSeparator(directory, platform);
    const prefix = joinPath(path, '', platform);
    if (!this.totals.has(prefix)) this.sumUp(path, onError);
    return this.totals.get(prefix) as number;
  }

  /** What was found out about a directory's files on the way, by name. It is given once. */
  takeInfos(prefix: ByteString): Map<ByteString, FileInfo | undefined> {
    const byName = new Map<ByteString, FileInfo | undefined>();
    for (const { names, infos } of this.kept.get(prefix) ?? [])
      for (const [index, name] of names.split('/').entries()) byName.set(name, unpackInfo(infos, index));
    this.kept.delete(prefix);
    return byName;
  }

  /** The next answer comes from the file system as it then is. */
  clearCache(): void {
    for (const known of [this.totals, this.kept, this.reported]) known.clear();
  }

  /** Passes an error's message on, but only once for a path, since the caller meets again what could not be summed. */
  reportOnce(path: ByteString, message: Text, onError: (message: Text) => void = this.fail): void {
    if (!this.reported.has(path)) onError(message);
    this.reported.add(path);
  }

  private sumUp(root: ByteString, onError: (message: Text) => void): void {
    const sums = new Sums(this.totals);
    const commit = (subtotal: Subtotal): void => {
      for (const [path, message] of subtotal.errors ?? []) this.reportOnce(path, message, onError);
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
