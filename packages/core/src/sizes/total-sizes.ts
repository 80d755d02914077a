import type { ByteString } from '../bytes/byte-string.ts';
import type { Context } from '../cli/context.ts';
import { joinPath, withSingleTrailingSeparator } from '../path/parts.ts';
import type { Pool, Runner } from '../pool/pool.ts';
import type { FileInfo } from '../stat/file-info.ts';
import { unpackInfos } from '../stat/packed-infos.ts';
import { SizeProgress } from './progress.ts';
import { Sums } from './sums.ts';
import { type Directory, type Finding, type KeptFiles, type KeptLevels, surveyJob, type Task } from './survey.ts';

/** What could not be read makes the run fail, but no more than a bad entry of a listing does. */
const ERROR_STATUS = 1;

/** The sum of the sizes of all the non-directories below a directory. To be asked on the main thread, in turn. */
export class TotalSizes {
  private readonly progress: SizeProgress;
  private readonly survey: Runner<Task, Finding[]>;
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
    this.survey = pool.define(surveyJob(levels, (path, error) => this.report(path, error)));
  }

  of(directory: ByteString): number {
    const { platform } = this.context;
    const path = withSingleTrailingSeparator(directory, platform);
    const prefix = joinPath(path, '', platform);
    if (!this.totals.has(prefix)) this.sumUp({ path, prefix, depth: 0 });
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

  /** `Context.report`, but only once for a path, since the caller meets again what could not be summed. */
  report(path: ByteString, error: unknown, status: number = ERROR_STATUS): void {
    if (this.reported.has(path)) this.context.raiseStatus(status);
    else this.context.report(path, error, status);
    this.reported.add(path);
  }

  private sumUp(root: Directory): void {
    const sums = new Sums(this.totals);
    const onResult = (findings: readonly Finding[]): void => {
      for (const finding of findings) {
        sums.add(finding);
        if (finding.kept) this.keep(finding.kept);
        this.progress.advance(finding.files);
      }
    };
    this.progress.guard(() => this.survey([root], { onResult }));
    sums.end();
    this.progress.clear();
  }

  private keep(files: KeptFiles): void {
    const batches = this.kept.get(files.prefix);
    if (batches) batches.push(files);
    else this.kept.set(files.prefix, [files]);
  }
}
