import type { ByteString } from '../bytes/byte-string.ts';
import { gitIgnoreIf } from '../git/ignore.ts';
import { errorCode, reasonFor, rethrowBug } from '../io/errors.ts';
import { type FileInfo, readLink, statPath } from '../stat/file-info.ts';
import { type FileRecord, fileRecord } from '../stat/file-record.ts';
import { ownersOn } from '../stat/owners.ts';
import { processEnvironment } from '../text/locale.ts';
import { quoteName } from '../text/quote.ts';
import { type Directory, LoopError } from './expand.ts';
import { type Child, type FoundEntry, Walker } from './walker.ts';

/** A walk's options, less the callbacks, which cannot go to another thread. */
export interface Plan {
  readonly root: ByteString;
  readonly maxDepth: number;
  readonly follow: boolean;
  readonly gitIgnore: boolean;
  readonly records: boolean;
}

export interface Found extends Omit<FoundEntry, 'parent'> {
  readonly record?: FileRecord;
}

/** An `Error` would lose its code between threads. */
export interface Failure {
  readonly message: string;
  readonly code: string;
  readonly path: ByteString;
}

export interface Batch {
  readonly events: ReadonlyArray<Found | Failure>;
  /** Whether the last is a directory that could be entered. It is not read until the caller has decided. */
  readonly endsAtDirectory: boolean;
}

/** A place in a tree. `for` has one on its own thread and `for await` in a worker, so the two cannot come to differ. */
export class Cursor {
  private readonly walker: Walker;
  private readonly owners = ownersOn(process.platform);
  private readonly events: Array<Found | Failure> = [];
  /** The next on top. */
  private readonly stack: Child[] = [];
  private directory: FoundEntry | undefined;

  constructor(
    private readonly plan: Plan,
    private readonly batchSize: number,
  ) {
    const { root, follow, gitIgnore, maxDepth } = plan;
    const ignore = gitIgnoreIf(gitIgnore && maxDepth > 0, {
      env: processEnvironment,
      platform: process.platform,
      quote,
      warn: (message) => this.events.push({ message, code: 'ERR_GIT', path: root }),
    });
    this.walker = new Walker({ follow, ignore, onError: (path, error) => this.fail(path, error) });
    if (maxDepth > 0) this.enter({ path: root });
  }

  /** `enters` decides about the directory that the last batch ended at. Undefined at the end of the walk. */
  next(enters: boolean): Batch | undefined {
    const { walker, stack, events } = this;
    if (enters && this.directory) this.enter(this.directory);
    this.directory = undefined;
    while (stack.length > 0 && events.length < this.batchSize && !this.directory) {
      const entry = walker.resolve(stack.pop() as Child);
      if (!entry) continue;
      const { name, type, path, depth } = entry;
      const found = { name, type, path, depth };
      events.push(this.plan.records ? this.withRecord(found) : found);
      if (type === 'directory' && depth < this.plan.maxDepth) this.directory = entry;
    }
    return events.length > 0 ? { events: events.splice(0), endsAtDirectory: this.directory !== undefined } : undefined;
  }

  private enter(directory: Directory): void {
    for (const child of this.walker.enter(directory).reverse()) this.stack.push(child);
  }

  /** What cannot be examined is an error, and still has a record, as in minils. */
  private withRecord(entry: Found): Found {
    const { path, type } = entry;
    let info: FileInfo | undefined;
    let target: ByteString | undefined;
    try {
      info = statPath(path, this.plan.follow && type !== 'symlink');
      if (info.type === 'symlink') target = readLink(path);
    } catch (error) {
      this.fail(path, error);
    }
    return { ...entry, record: fileRecord({ ...entry, type: info?.type ?? type, info, target }, this.owners) };
  }

  private fail(path: ByteString, error: unknown): void {
    rethrowBug(error);
    const code = error instanceof LoopError ? 'ELOOP' : (errorCode(error) ?? 'UNKNOWN');
    this.events.push({ message: `${quote(path)}: ${reasonFor(error)}`, code, path });
  }
}

function quote(path: ByteString): string {
  return quoteName(path, true);
}
