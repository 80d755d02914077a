/** The job that reads a tree and adds up the sizes of each directory's own files. */
import type { ByteString, Text } from '../bytes/byte-string.ts';
import type { Context } from '../cli/context.ts';
import { joinPath } from '../path/parts.ts';
import type { Job } from '../pool/job.ts';
import { type FileInfo, fileIdentity, statPath, statSize } from '../stat/file-info.ts';
import { type PackedInfos, packInfos } from '../stat/packed-infos.ts';
import { type Directory, expandDirectory, type VisitedDirectory } from '../walk/expand.ts';

/** How many levels below a directory the caller will go on to ask about. */
export interface KeptLevels {
  readonly totals: number;
  readonly infos: number;
}

/** Some of the non-directories of one directory. */
interface Files {
  readonly level: VisitedDirectory;
  readonly names: readonly ByteString[];
}

export type Task = Directory | Files;

export interface KeptFiles {
  readonly prefix: ByteString;
  /** Joined by slashes, since one string passes between threads much faster than many. */
  readonly names: ByteString;
  readonly infos: PackedInfos;
}

/** What one task adds up. */
export interface Subtotal {
  /** The directory that the task read, if that is to have a total. Otherwise the sizes add to the latest that is. */
  entered?: Pick<VisitedDirectory, 'prefix' | 'depth'>;
  files: number;
  /** Of the files that have only one name. */
  bytes: number;
  hardLinks?: Array<readonly [identity: string, size: number]>;
  errors?: Array<readonly [path: ByteString, message: Text]>;
  kept?: KeptFiles;
}

/** A millisecond or two of work. */
const FILES_PER_TASK = 256;

/** Takes a directory's files before its subdirectories, so that they follow straight on its entry. */
export function sizesJob(levels: KeptLevels, context: Context): Job<Task, Subtotal> {
  const addError = (subtotal: Subtotal, path: ByteString, error: unknown): void => {
    subtotal.errors ??= [];
    subtotal.errors.push([path, context.errorMessage(path, error)]);
  };

  const addFiles = (subtotal: Subtotal, { level: { prefix, depth }, names }: Files): void => {
    const keepsInfos = depth < levels.infos && names.length > 0;
    const addFile = (index: number): FileInfo | undefined => {
      const path = prefix.concat(names[index] as ByteString);
      try {
        const info = keepsInfos ? statPath(path, false) : undefined;
        const identity = info && info.links > 1 ? fileIdentity(info) : undefined;
        addSize(subtotal, info ? { size: info.size, identity } : statSize(path));
        return info;
      } catch (error) {
        addError(subtotal, path, error);
        return undefined;
      }
    };
    if (keepsInfos) subtotal.kept = { prefix, names: names.join('/'), infos: packInfos(names.length, addFile) };
    else for (let index = 0; index < names.length; index++) addFile(index);
  };

  const addDirectory = (subtotal: Subtotal, directory: Directory): Task[] => {
    const [names, subdirectories, rest]: [ByteString[], Task[], Task[]] = [[], [], []];
    const depth = directory.parent ? directory.parent.depth + 1 : 0;
    if (depth <= levels.totals) subtotal.entered = { prefix: joinPath(directory.path, '', context.platform), depth };
    try {
      const level = expandDirectory(directory, {}, (name, type, parent) => {
        if (type === 'directory') subdirectories.push({ path: parent.prefix.concat(name), parent });
        else names.push(name);
      });
      addFiles(subtotal, { level, names: names.slice(0, FILES_PER_TASK) });
      for (let start = FILES_PER_TASK; start < names.length; start += FILES_PER_TASK)
        rest.push({ level, names: names.slice(start, start + FILES_PER_TASK) });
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
    merge(previous, { files, bytes, entered, hardLinks, errors, kept }) {
      if (entered || errors || kept) return false;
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
