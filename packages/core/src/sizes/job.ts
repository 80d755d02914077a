/** The job that reads a tree and adds up the sizes of each directory's own files. */

import type { ByteString, Text } from '../bytes/byte-string.ts';
import type { Context } from '../cli/context.ts';
import { joinPath } from '../path/parts.ts';
import type { Job } from '../pool/job.ts';
import { fileIdentity, statPath, statSize } from '../stat/file-info.ts';
import { type PackedInfos, packInfos } from '../stat/packed-infos.ts';
import { type Directory, expandDirectory, type Level } from '../walk/expand.ts';

/** How many levels below a directory the caller will go on to ask about. */
export interface KeptLevels {
  readonly totals: number;
  readonly infos: number;
}

/** Some of the non-directories of one directory. */
interface Files {
  readonly level: Level;
  readonly names: readonly ByteString[];
}

export type Task = Directory | Files;

export interface KeptFiles {
  readonly prefix: ByteString;
  /** Joined by slashes, since one string passes between threads much faster than many. */
  readonly names: ByteString;
  readonly infos: PackedInfos;
}

/** The sum of a stretch of the walk. */
export interface Subtotal {
  /** The directory that it starts with, if that is to have a total. Otherwise it adds to the latest that is. */
  entered: Pick<Level, 'prefix' | 'depth'> | undefined;
  files: number;
  /** Of the files that have only one name. */
  bytes: number;
  readonly hardLinks: Array<readonly [identity: string, size: number]>;
  readonly errors: Array<readonly [path: ByteString, message: Text]>;
  kept: KeptFiles | undefined;
}

/** A millisecond or two of work. */
const FILES_PER_TASK = 256;

/** Takes a directory's files before its subdirectories, so that they follow straight on its entry. */
export function sizesJob(levels: KeptLevels, context: Context): Job<Task, Subtotal[]> {
  const addFiles = (subtotal: Subtotal, files: Files): void =>
    (files.level.depth < levels.infos ? addAndKeepInfos : addSizes)(subtotal, files, context);

  const addDirectory = (subtotal: Subtotal, directory: Directory): Task[] => {
    const [names, subdirectories]: [ByteString[], Task[]] = [[], []];
    let level: Level;
    try {
      level = expandDirectory(directory, {}, (name, type, parent) => {
        if (type === 'directory') subdirectories.push({ path: parent.prefix.concat(name), parent });
        else names.push(name);
      });
    } catch (error) {
      subtotal.errors.push([directory.path, context.errorMessage(directory.path, error)]);
      return [];
    }
    addFiles(subtotal, { level, names: names.slice(0, FILES_PER_TASK) });
    const tasks: Task[] = [];
    for (let start = FILES_PER_TASK; start < names.length; start += FILES_PER_TASK)
      tasks.push({ level, names: names.slice(start, start + FILES_PER_TASK) });
    return tasks.concat(subdirectories);
  };

  return {
    name: 'sizes',
    run(task) {
      const subtotal: Subtotal = { entered: undefined, files: 0, bytes: 0, hardLinks: [], errors: [], kept: undefined };
      if ('names' in task) {
        addFiles(subtotal, task);
        return { value: [subtotal], tasks: undefined };
      }
      const depth = task.parent ? task.parent.depth + 1 : 0;
      if (depth <= levels.totals) subtotal.entered = { prefix: joinPath(task.path, '', context.platform), depth };
      return { value: [subtotal], tasks: addDirectory(subtotal, task) };
    },
    merge: joinSubtotals,
  };
}

function addSizes(subtotal: Subtotal, { level, names }: Files, context: Context): void {
  for (const name of names) {
    const path = level.prefix.concat(name);
    try {
      const { size, identity } = statSize(path);
      addFile(subtotal, size, identity);
    } catch (error) {
      subtotal.errors.push([path, context.errorMessage(path, error)]);
    }
  }
}

function addAndKeepInfos(subtotal: Subtotal, { level: { prefix }, names }: Files, context: Context): void {
  if (names.length === 0) return;
  const infos = packInfos(names.length, (index) => {
    const path = prefix.concat(names[index] as ByteString);
    try {
      const info = statPath(path, false);
      addFile(subtotal, info.size, info.links > 1 ? fileIdentity(info) : undefined);
      return info;
    } catch (error) {
      subtotal.errors.push([path, context.errorMessage(path, error)]);
      return undefined;
    }
  });
  subtotal.kept = { prefix, names: names.join('/'), infos };
}

function addFile(subtotal: Subtotal, size: number, identity: string | undefined): void {
  subtotal.files++;
  if (identity === undefined) subtotal.bytes += size;
  else subtotal.hardLinks.push([identity, size]);
}

function joinSubtotals(subtotals: Subtotal[], later: Subtotal[]): Subtotal[] {
  for (const next of later) {
    const last = subtotals.at(-1) as Subtotal;
    if (next.entered || next.kept || next.errors.length > 0) subtotals.push(next);
    else {
      last.files += next.files;
      last.bytes += next.bytes;
      last.hardLinks.push(...next.hardLinks);
    }
  }
  return subtotals;
}
