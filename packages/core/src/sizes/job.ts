/** The pool job for `--total-size`. Each task adds up the sizes of files that are directly inside one directory. */
import type { ByteString, Text } from '../bytes/byte-string.ts';
import type { Context } from '../cli/context.ts';
import { joinPath } from '../path/parts.ts';
import type { Job } from '../pool/job.ts';
import { type FileInfo, fileIdentity, statPath, statSize } from '../stat/file-info.ts';
import { type PackedInfos, packInfos } from '../stat/packed-infos.ts';
import { type Directory, expandDirectory, type VisitedDirectory } from '../walk/expand.ts';

/** How deep into a tree results are cached, for a caller that will go on to list the subdirectories. */
export interface CacheDepths {
  /** Directories at this depth or less get their own total. The root has depth 0. */
  readonly totals: number;
  /** The number of directory levels whose files have their `stat` results cached: 0 for none, 1 for the root only. */
  readonly infos: number;
}

/** A task that stats up to `FILES_PER_TASK` entries of one directory. Subdirectories are never included. */
interface FileChunk {
  readonly visited: VisitedDirectory;
  readonly names: readonly ByteString[];
}

export type Task = Directory | FileChunk;

/** The `stat` results for some files of one directory, saved so that the caller does not have to stat them again. */
export interface CachedInfos {
  readonly prefix: ByteString;
  /** The file names joined with `/`, because one string is much faster to send between threads than an array. */
  readonly names: ByteString;
  readonly infos: PackedInfos;
}

/** The result of one task: the number and sizes of the files that it processed, and any errors. */
export interface Subtotal {
  /**
   * Set if this task read a directory that needs its own total. If unset, the task's sizes belong to the last directory
   * for which it was set.
   */
  entered?: Pick<VisitedDirectory, 'prefix' | 'depth'>;
  files: number;
  /** The total size of the files that have a single hard link. Files with several are listed in `hardLinks` instead. */
  bytes: number;
  hardLinks?: Array<readonly [identity: string, size: number]>;
  errors?: Array<readonly [path: ByteString, message: Text]>;
  cached?: CachedInfos;
}

/** The maximum number of files that one task stats, which takes a millisecond or two. */
const FILES_PER_TASK = 256;

/**
 * Creates the pool job that walks a tree and returns a `Subtotal` for each task.
 *
 * All of a directory's files are ordered before its subdirectories. `Sums` relies on this, because it adds each
 * subtotal to the directory that was entered last.
 */
export function sizesJob(depths: CacheDepths, context: Context): Job<Task, Subtotal> {
  const addError = (subtotal: Subtotal, path: ByteString, error: unknown): void => {
    subtotal.errors ??= [];
    subtotal.errors.push([path, context.errorMessage(path, error)]);
  };

  const addFiles = (subtotal: Subtotal, { visited: { prefix, depth }, names }: FileChunk): void => {
    const cachesInfos = depth < depths.infos && names.length > 0;
    const addFile = (index: number): FileInfo | undefined => {
      const path = prefix.concat(names[index] as ByteString);
      try {
        const info = cachesInfos ? statPath(path, false) : undefined;
        const identity = info && info.links > 1 ? fileIdentity(info) : undefined;
        addSize(subtotal, info ? { size: info.size, identity } : statSize(path));
        return info;
      } catch (error) {
        addError(subtotal, path, error);
        return undefined;
      }
    };
    if (cachesInfos) subtotal.cached = { prefix, names: names.join('/'), infos: packInfos(names.length, addFile) };
    else for (let index = 0; index < names.length; index++) addFile(index);
  };

  const addDirectory = (subtotal: Subtotal, directory: Directory): Task[] => {
    const [names, subdirectories, rest]: [ByteString[], Task[], Task[]] = [[], [], []];
    const depth = directory.parent ? directory.parent.depth + 1 : 0;
    if (depth <= depths.totals) subtotal.entered = { prefix: joinPath(directory.path, '', context.platform), depth };
    try {
      const visited = expandDirectory(directory, {}, (name, type, parent) => {
        if (type === 'directory') subdirectories.push({ path: parent.prefix.concat(name), parent });
        else names.push(name);
      });
      addFiles(subtotal, { visited, names: names.slice(0, FILES_PER_TASK) });
      for (let start = FILES_PER_TASK; start < names.length; start += FILES_PER_TASK)
        rest.push({ visited, names: names.slice(start, start + FILES_PER_TASK) });
    } catch (error) {
      addError(subtotal, directory.path, error);
    }
    return rest.concat(subdirectories);
  };

  return {
    name: 'sizes',
    run(task) {
      const value: Subtotal = { files: 0, bytes: 0 };
      if (!('names' in task)) return { value, tasks: addDirectory(value, task) };
      addFiles(value, task);
      return { value };
    },
    merge(previous, { files, bytes, entered, hardLinks, errors, cached }) {
      if (entered || errors || cached) return false;
      previous.files += files;
      previous.bytes += bytes;
      if (hardLinks) addHardLinks(previous, ...hardLinks);
      return true;
    },
  };
}

function addSize(subtotal: Subtotal, { size, identity }: ReturnType<typeof statSize>): void {
  subtotal.files++;
  if (identity === undefined) subtotal.bytes += size;
  else addHardLinks(subtotal, [identity, size]);
}

function addHardLinks(subtotal: Subtotal, ...links: NonNullable<Subtotal['hardLinks']>): void {
  subtotal.hardLinks ??= [];
  subtotal.hardLinks.push(...links);
}
