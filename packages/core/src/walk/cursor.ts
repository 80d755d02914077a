import type { ByteString } from '../bytes/byte-string.ts';
import { gitIgnoreIf } from '../git/ignore.ts';
import { errorCode, reasonFor, rethrowBug } from '../io/errors.ts';
import { type FileInfo, readLink, statPath } from '../stat/file-info.ts';
import { type FileRecord, fileRecord } from '../stat/file-record.ts';
import { createOwners } from '../stat/owners.ts';
import { processEnvironment } from '../text/locale.ts';
import { quoteName } from '../text/quote.ts';
import { LoopError } from './expand.ts';
import { type FoundEntry, type PendingEntry, Walker } from './walker.ts';

/** A walk's options, less the callbacks, which cannot go to another thread. */
export interface Plan {
  readonly root: ByteString;
  readonly maxDepth: number;
  readonly follow: boolean;
  readonly gitIgnore: boolean;
  readonly records: boolean;
}

export interface Found extends Omit<FoundEntry, 'parent'> {
  readonly record?: FileRecord | undefined;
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

/** Returns the next batch, or undefined at the end. `enters` decides about the directory that the last batch ended at. */
export type Cursor = (enters: boolean) => Batch | undefined;

/** A place in a tree. `for` has one on its own thread and `for await` in a worker, so the two cannot come to differ. */
export function cursorAt({ root, follow, gitIgnore, maxDepth, records }: Plan, batchSize: number): Cursor {
  const { platform } = process;
  const owners = createOwners(platform);
  const events: Array<Found | Failure> = [];
  const warn = (message: string): unknown => events.push({ message, code: 'ERR_GIT', path: root });
  const onError = (path: ByteString, error: unknown): void => {
    rethrowBug(error);
    const code = error instanceof LoopError ? 'ELOOP' : (errorCode(error) ?? 'UNKNOWN');
    events.push({ message: `${quote(path)}: ${reasonFor(error)}`, code, path });
  };
  const ignore = gitIgnoreIf(gitIgnore && maxDepth > 0, { env: processEnvironment, platform, quote, warn });
  const walker = new Walker({ follow, ignore, onError });

  /** What cannot be examined is an error, and still has a record, as in minils. */
  const recordOf = ({ path, name, type }: Found): FileRecord => {
    let info: FileInfo | undefined;
    let target: ByteString | undefined;
    try {
      info = statPath(path, follow && type !== 'symlink');
      if (info.type === 'symlink') target = readLink(path);
    } catch (error) {
      onError(path, error);
    }
    return fileRecord({ path, name, type: info?.type ?? type, info, target }, owners);
  };

  /** The next entry is on top. */
  const stack = maxDepth > 0 ? walker.enter({ path: root }).reverse() : [];
  let directory: FoundEntry | undefined;
  const visit = (entry: FoundEntry | undefined): void => {
    if (!entry) return;
    const { name, type, path, depth } = entry;
    events.push({ name, type, path, depth, record: records ? recordOf(entry) : undefined });
    if (type === 'directory' && depth < maxDepth) directory = entry;
  };
  return (enters) => {
    if (enters && directory) for (const child of walker.enter(directory).reverse()) stack.push(child);
    directory = undefined;
    while (stack.length > 0 && events.length < batchSize && !directory)
      visit(walker.resolve(stack.pop() as PendingEntry));
    return events.length > 0 ? { events: events.splice(0), endsAtDirectory: directory !== undefined } : undefined;
  };
}

function quote(path: ByteString): string {
  return quoteName(path, true);
}
