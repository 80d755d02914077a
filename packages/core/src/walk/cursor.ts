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

/**
 * The root and the options of a public `walk`, without the callbacks, since functions cannot be sent to a worker
 * thread.
 */
export interface CursorOptions {
  readonly root: ByteString;
  readonly maxDepth: number;
  readonly follow: boolean;
  readonly gitIgnore: boolean;
  readonly records: boolean;
}

export interface CursorEntry extends Omit<FoundEntry, 'parent'> {
  readonly record?: FileRecord | undefined;
}

/** A `WalkError` as plain data, because an `Error` loses its `code` property when it is sent between threads. */
export interface CursorError {
  readonly message: string;
  readonly code: string;
  readonly path: ByteString;
}

/** The entries and errors that one call of a `Cursor` returns, in the order of the walk. */
export interface Page {
  readonly events: ReadonlyArray<CursorEntry | CursorError>;
  /**
   * Whether the last entry is a directory within `maxDepth`. The cursor stops there, so that the caller can prune the
   * directory before it is read.
   */
  readonly endsAtDirectory: boolean;
}

/**
 * Returns the next page of a walk, or undefined when the walk is complete. If the previous page ended at a directory,
 * `descends` says whether to read that directory or skip it.
 */
export type Cursor = (descends: boolean) => Page | undefined;

/**
 * Starts a walk, and returns the function that reads it in pages of about `pageSize` entries. `for` calls the function
 * on the main thread and `for await` calls it in a worker, so both loops give the same results.
 */
export function createCursor({ root, follow, gitIgnore, maxDepth, records }: CursorOptions, pageSize: number): Cursor {
  const { platform } = process;
  const owners = createOwners(platform);
  const events: Array<CursorEntry | CursorError> = [];
  const warn = (message: string): unknown => events.push({ message, code: 'ERR_GIT', path: root });
  const onError = (path: ByteString, error: unknown): void => {
    rethrowBug(error);
    const code = error instanceof LoopError ? 'ELOOP' : (errorCode(error) ?? 'UNKNOWN');
    events.push({ message: `${quote(path)}: ${reasonFor(error)}`, code, path });
  };
  const ignore = gitIgnoreIf(gitIgnore && maxDepth > 0, { env: processEnvironment, platform, quote, warn });
  const walker = new Walker({ follow, ignore, onError });

  /** Builds an entry's record. If the stat fails, reports the error and returns a record of nulls, as minils does. */
  const recordOf = ({ path, name, type }: CursorEntry): FileRecord => {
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

  /** The entries that are still to be visited, in reverse order, so that `pop` returns the next one. */
  const stack = maxDepth > 0 ? walker.enter({ path: root }).reverse() : [];
  let directory: FoundEntry | undefined;
  const visit = (entry: FoundEntry | undefined): void => {
    if (!entry) return;
    const { name, type, path, depth } = entry;
    events.push({ name, type, path, depth, record: records ? recordOf(entry) : undefined });
    if (type === 'directory' && depth < maxDepth) directory = entry;
  };
  return (descends) => {
    if (descends && directory) for (const child of walker.enter(directory).reverse()) stack.push(child);
    directory = undefined;
    while (stack.length > 0 && events.length < pageSize && !directory)
      visit(walker.resolve(stack.pop() as PendingEntry));
    return events.length > 0 ? { events: events.splice(0), endsAtDirectory: directory !== undefined } : undefined;
  };
}

function quote(path: ByteString): string {
  return quoteName(path, true);
}
