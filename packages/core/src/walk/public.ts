/** The published entry point `@tools/core/walk`. */

import { toBuffer, toText } from '../bytes/byte-string.ts';
import type { FileRecord } from '../stat/file-record.ts';
import type { FileType } from '../stat/mode.ts';
import { WorkerThread } from '../thread/worker-thread.ts';
import { type CursorEntry, type CursorError, type CursorOptions, createCursor, type Page } from './cursor.ts';
import type { CursorRequest } from './worker.ts';

export type { FileRecord };

type Path = string | Buffer | URL;

/**
 * One file, directory or other entry that {@link walk} yields.
 *
 * @example
 * ```js
 * import { walk } from '@tools/core/walk';
 *
 * for (const { path, type, depth } of walk('docs')) console.log(path, type, depth); // docs/guide.md file 1
 * ```
 */
export interface WalkEntry {
  /**
   * The root as it was passed to `walk`, followed by the names below it, joined by `/`. Bytes that are not valid UTF-8
   * become U+FFFD.
   */
  readonly path: string;
  /** The path's exact bytes. Pass this to `node:fs` to open a file whose name is not valid UTF-8. */
  readonly rawPath: Buffer;
  /** The last component of the path. */
  readonly name: string;
  /** The entry's file type. With the `follow` option, a symbolic link has the type of its target. */
  readonly type: FileType;
  /** 1 for an entry directly in the root, 2 for an entry in a subdirectory of the root, and so on. */
  readonly depth: number;
}

/**
 * A failure to read part of the tree. {@link walk} passes it to the `onError` option or, without that option, throws it
 * from the loop. `WalkError` is only a type, so test `code` rather than `instanceof`.
 *
 * @example
 * ```js
 * import { walk } from '@tools/core/walk';
 *
 * const onError = ({ code, path }) => console.log(code, path);
 * Array.from(walk('missing', { onError })); // ENOENT missing
 * ```
 */
export interface WalkError extends Error {
  /**
   * The system's error code, such as `EACCES` or `ENOENT`. `ELOOP` means that a symbolic link leads back to a directory
   * that contains it. `ERR_GIT` means that git refused the repository or an ignore file could not be read.
   */
  readonly code: string;
  /** The path that could not be read. For `ERR_GIT` it is the root of the walk. */
  readonly path: string;
}

/**
 * The options of {@link walk}.
 *
 * @example
 * ```js
 * import { walk } from '@tools/core/walk';
 *
 * const options = { gitIgnore: true, maxDepth: 2, prune: ({ name }) => name === 'src' };
 * for (const { path, depth } of walk('.', options)) {
 *   if (depth === 2) console.log(path); // ./docs/guide.md
 * }
 * ```
 */
export interface WalkOptions {
  /** The greatest `depth` to yield: 1 yields only the root's own entries. By default there is no limit. */
  readonly maxDepth?: number | undefined;
  /**
   * Whether to follow symbolic links. A broken link is still yielded as a link. The default is false, but a root that
   * is a link is always followed.
   */
  readonly follow?: boolean | undefined;
  /** Whether to skip `.git` and the files that git ignores. The default is false. */
  readonly gitIgnore?: boolean | undefined;
  /**
   * Whether to give each entry a `record`, a {@link FileRecord}. This costs one stat per entry. The default is false.
   */
  readonly records?: boolean | undefined;
  /**
   * Called for each directory after it is yielded and before it is read. Return true to skip the directory's contents.
   * The function must not be async.
   */
  readonly prune?: ((directory: WalkEntry) => boolean) | undefined;
  /** Called with each error, after which the walk continues. By default the first error is thrown. */
  readonly onError?: ((error: WalkError) => void) | undefined;
}

/**
 * The result of {@link walk}. Iterate over it with `for` to read the tree synchronously, or with `for await` to read it
 * in a worker thread. Each loop reads the tree again from the start.
 *
 * @example
 * ```js
 * import { walk } from '@tools/core/walk';
 *
 * const tree = walk('docs');
 * for (const { name } of tree) console.log(name); // guide.md
 * for await (const { name } of tree) console.log(name); // guide.md
 * ```
 */
export interface Walk<Entry = WalkEntry> extends Iterable<Entry>, AsyncIterable<Entry> {}

/**
 * The worker thread that all async walks share, because each worker takes tens of milliseconds to start and megabytes
 * of memory.
 */
let worker: WorkerThread<CursorRequest, Page | undefined> | undefined;
let walkCount = 0;

/**
 * Walks the tree below a directory, and gives each entry a `record` with its size, mode, owner and times. A directory
 * comes before its contents, and its entries come in byte order. The root itself is not yielded.
 *
 * @param root - The directory to walk: a string, a `Buffer` or a `file:` URL.
 * @param options - `maxDepth`, `follow`, `gitIgnore`, `records`, `prune` and `onError`. See {@link WalkOptions}.
 * @throws A `TypeError` if `root` is empty or not a path, or a `RangeError` if `maxDepth` is negative or not a whole
 *   number. The loop throws a {@link WalkError} if a path cannot be read and there is no `onError`, and a `TypeError`
 *   if `prune` returns a promise.
 * @example
 * ```js
 * import { walk } from '@tools/core/walk';
 *
 * for await (const { record } of walk('src', { records: true })) console.log(record.name, record.size);
 * // main.ts 26
 * // util.ts 11
 * ```
 */
export function walk(
  root: Path,
  options: WalkOptions & { readonly records: true },
): Walk<WalkEntry & { readonly record: FileRecord }>;
/**
 * Walks the tree below a directory. A directory comes before its contents, and its entries come in byte order. The root
 * itself is not yielded.
 *
 * `for` reads the tree synchronously. `for await` reads it in a worker thread, which keeps the event loop free. The
 * worker is a file in this package, so do not bundle the package.
 *
 * @param root - The directory to walk: a string, a `Buffer` or a `file:` URL.
 * @param options - `maxDepth`, `follow`, `gitIgnore`, `records`, `prune` and `onError`. See {@link WalkOptions}.
 * @throws A `TypeError` if `root` is empty or not a path, or a `RangeError` if `maxDepth` is negative or not a whole
 *   number. The loop throws a {@link WalkError} if a path cannot be read and there is no `onError`, and a `TypeError`
 *   if `prune` returns a promise.
 * @example
 * ```js
 * import { walk } from '@tools/core/walk';
 *
 * for (const { path } of walk('.', { gitIgnore: true })) {
 *   if (path.endsWith('.ts')) console.log(path);
 * }
 * // ./src/main.ts
 * // ./src/util.ts
 * ```
 */
export function walk(root: Path, options?: WalkOptions): Walk;
export function walk(root: Path, options: WalkOptions = {}): Walk {
  const cursorOptions = toCursorOptions(root, options);
  return {
    *[Symbol.iterator]() {
      const next = createCursor(cursorOptions, 1);
      let page = next(false);
      while (page) page = next(yield* yieldEntries(page, options));
    },
    // The walker and its calls to git are synchronous, so they run in a worker to keep the event loop free.
    async *[Symbol.asyncIterator]() {
      // An empty `execArgv` keeps the program's Node flags, such as --input-type or --import, from reaching the worker.
      if (!worker || worker.crash) worker = new WorkerThread(`${__dirname}/walk-worker.js`, { execArgv: [] });
      const [thread, walkId] = [worker, walkCount++];
      try {
        let page = await thread.call({ walkId, cursorOptions, descends: false });
        while (page) page = await thread.call({ walkId, cursorOptions, descends: yield* yieldEntries(page, options) });
      } finally {
        if (!thread.crash) thread.send({ walkId, cursorOptions }, () => {});
      }
    },
  };
}

function toCursorOptions(
  root: Path,
  { maxDepth = Number.POSITIVE_INFINITY, follow, gitIgnore, records }: WalkOptions,
): CursorOptions {
  const path = root instanceof URL ? process.getBuiltinModule('node:url').fileURLToPath(root) : root;
  if (typeof path !== 'string' && !Buffer.isBuffer(path))
    throw new TypeError('the root of a walk must be a string, a Buffer or a URL');
  const bytes = Buffer.from(path).toString('latin1');
  // Reject an empty root, which the walker would treat as the current directory.
  if (bytes === '') throw new TypeError('the root of a walk cannot be empty');
  if (!(maxDepth >= 0 && maxDepth === Math.floor(maxDepth)))
    throw new RangeError(`maxDepth must be a whole number, not ${maxDepth}`);
  return { root: bytes, maxDepth, follow: Boolean(follow), gitIgnore: Boolean(gitIgnore), records: Boolean(records) };
}

/**
 * Yields a page's entries and reports its errors. Returns true if the page ends at a directory that `prune` does not
 * skip, so that the cursor should read that directory next.
 */
function* yieldEntries(
  { events, endsAtDirectory }: Page,
  { prune, onError }: WalkOptions,
): Generator<WalkEntry, boolean> {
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
  // A promise is truthy, so an async `prune` would silently skip every directory.
  if (isPruned instanceof Promise) throw new TypeError('prune must return a boolean, not a promise');
  return !isPruned;
}

function toError({ message, code, path }: CursorError): WalkError {
  return Object.assign(new Error(message), { code, path: toText(path) });
}

function toEntry({ path, name, type, depth, record }: CursorEntry): WalkEntry {
  const entry = { path: toText(path), rawPath: toBuffer(path), name: toText(name), type, depth };
  return record ? Object.assign(entry, { record }) : entry;
}
