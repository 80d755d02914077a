/** The walk for programs, as core's README documents it. */
import { toBuffer, toText } from '../bytes/byte-string.ts';
import type { FileRecord } from '../stat/file-record.ts';
import type { FileType } from '../stat/mode.ts';
import { WorkerThread } from '../thread/worker-thread.ts';
import { type Batch, cursorAt, type Failure, type Found, type Plan } from './cursor.ts';
import type { CursorRequest } from './worker.ts';

export type { FileRecord };

type Path = string | Buffer | URL;

export interface WalkEntry {
  /** The root as it was given, and then names joined by `/`. Bytes that are not UTF-8 become U+FFFD. */
  readonly path: string;
  /** The path's exact bytes. */
  readonly rawPath: Buffer;
  readonly name: string;
  readonly type: FileType;
  /** 1 for what is directly in the root. */
  readonly depth: number;
}

export interface WalkError extends Error {
  /** The system's, such as `EACCES`; `ELOOP` for a link to a directory above it; `ERR_GIT` if ignore rules are missing. */
  readonly code: string;
  readonly path: string;
}

export interface WalkOptions {
  /** The deepest level to yield. */
  readonly maxDepth?: number | undefined;
  /** Takes a link for what it points to. */
  readonly follow?: boolean | undefined;
  /** Skips `.git` and what git ignores. */
  readonly gitIgnore?: boolean | undefined;
  /** Gives each entry the `record` that the tools print as JSON. */
  readonly records?: boolean | undefined;
  /** Asked about a directory once it has been yielded. True keeps the walk out of it. */
  readonly prune?: ((directory: WalkEntry) => boolean) | undefined;
  /** Gets each error, and the walk goes on. Without it the first one is thrown. */
  readonly onError?: ((error: WalkError) => void) | undefined;
}

/** Each loop over it reads the tree afresh. */
export interface Walk<Entry = WalkEntry> extends Iterable<Entry>, AsyncIterable<Entry> {}

/** A worker takes tens of milliseconds to start, and megabytes to keep, so all async walks share one. */
let worker: WorkerThread<CursorRequest, Batch | undefined> | undefined;
let walkCount = 0;

/** Everything below a directory: each directory's entries in byte order, and each entry before those below it. */
export function walk(
  root: Path,
  options: WalkOptions & { readonly records: true },
): Walk<WalkEntry & { readonly record: FileRecord }>;
export function walk(root: Path, options?: WalkOptions): Walk;
export function walk(root: Path, options: WalkOptions = {}): Walk {
  const plan = planOf(root, options);
  return {
    *[Symbol.iterator]() {
      const next = cursorAt(plan, 1);
      let batch = next(false);
      while (batch) batch = next(yield* deliver(batch, options));
    },
    // Only a worker can keep git, which is run synchronously, off the event loop.
    async *[Symbol.asyncIterator]() {
      // The program's own flags, such as --input-type or --import, are not meant for the worker.
      if (!worker || worker.crash) worker = new WorkerThread(`${__dirname}/walk-worker.js`, { execArgv: [] });
      const [thread, walkId] = [worker, walkCount++];
      try {
        let batch = await thread.call({ walkId, plan, enters: false });
        while (batch) batch = await thread.call({ walkId, plan, enters: yield* deliver(batch, options) });
      } finally {
        if (!thread.crash) thread.send({ walkId, plan }, () => {});
      }
    },
  };
}

function planOf(root: Path, { maxDepth = Number.POSITIVE_INFINITY, follow, gitIgnore, records }: WalkOptions): Plan {
  const path = root instanceof URL ? process.getBuiltinModule('node:url').fileURLToPath(root) : root;
  if (typeof path !== 'string' && !Buffer.isBuffer(path))
    throw new TypeError('the root of a walk must be a string, a Buffer or a URL');
  const bytes = Buffer.from(path).toString('latin1');
  // The walker would take it for the current directory.
  if (bytes === '') throw new TypeError('the root of a walk cannot be empty');
  if (!(maxDepth >= 0 && maxDepth === Math.floor(maxDepth)))
    throw new RangeError(`maxDepth must be a whole number, not ${maxDepth}`);
  return { root: bytes, maxDepth, follow: Boolean(follow), gitIgnore: Boolean(gitIgnore), records: Boolean(records) };
}

/** Returns whether the last entry is to be entered. */
function* deliver({ events, endsAtDirectory }: Batch, { prune, onError }: WalkOptions): Generator<WalkEntry, boolean> {
  let entry: WalkEntry | undefined;
  for (const event of events) {
    if ('code' in event) {
      if (!onError) throw toError(event);
      onError(toError(event));
    } else {
      entry = toEntry(event);
      yield entry;
    }
  }
  if (!endsAtDirectory) return false;
  const isPruned: unknown = prune?.(entry as WalkEntry);
  // It would pass for true, and leave out every directory.
  if (isPruned instanceof Promise) throw new TypeError('prune must return a boolean, not a promise');
  return !isPruned;
}

function toError({ message, code, path }: Failure): WalkError {
  return Object.assign(new Error(message), { code, path: toText(path) });
}

function toEntry({ path, name, type, depth, record }: Found): WalkEntry {
  const entry = { path: toText(path), rawPath: toBuffer(path), name: toText(name), type, depth };
  return record ? Object.assign(entry, { record }) : entry;
}
