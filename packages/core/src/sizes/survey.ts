import type { ByteString } from '../bytes/byte-string.ts';
import type { Job } from '../pool/slices.ts';
import { fileIdentity, statPath, statSize } from '../stat/file-info.ts';
import { type PackedInfos, packInfos } from '../stat/packed-infos.ts';
import { readSortedDirectory } from '../walker/directory.ts';

/** How many levels below a directory the caller will go on to ask about. */
export interface KeptLevels {
  readonly totals: number;
  readonly infos: number;
}

export interface Directory {
  readonly path: ByteString;
  readonly prefix: ByteString;
  readonly depth: number;
}

/** Some of the non-directories of a directory that has too many for one step. */
interface Batch {
  readonly directory: Directory;
  readonly names: readonly ByteString[];
}

export type Task = Directory | Batch;

export interface KeptFiles {
  readonly prefix: ByteString;
  /** Joined by slashes, since one string passes between threads much faster than many. */
  readonly names: ByteString;
  readonly infos: PackedInfos;
}

/** What a stretch of the walk comes to. */
export interface Finding {
  /** The directory that it starts with, if that is to have a total. Otherwise it adds to the latest that is. */
  readonly entered: Directory | undefined;
  files: number;
  /** Of the files that have only one name. */
  bytes: number;
  readonly hardLinks: Array<readonly [identity: string, size: number]>;
  kept: KeptFiles | undefined;
}

type OnError = (path: ByteString, error: unknown) => void;

/** A millisecond or two of work. */
const BATCH_SIZE = 256;

/** Takes a directory's files before its subdirectories, so that they follow straight on its entry. */
export function surveyJob(levels: KeptLevels, onError: OnError): Job<Task, Finding[]> {
  const examine = (batch: Batch, entered?: Directory): Finding[] => {
    const finding: Finding = { entered, files: 0, bytes: 0, hardLinks: [], kept: undefined };
    (batch.directory.depth < levels.infos ? addAndKeepFiles : addFiles)(finding, batch, onError);
    return [finding];
  };
  return {
    name: 'sizes',
    step(task, emit) {
      if ('names' in task) return void emit(examine(task));
      const { names, subdirectories } = read(task, onError);
      emit(
        examine({ directory: task, names: names.slice(0, BATCH_SIZE) }, task.depth <= levels.totals ? task : undefined),
      );
      const batches: Task[] = [];
      for (let start = BATCH_SIZE; start < names.length; start += BATCH_SIZE)
        batches.push({ directory: task, names: names.slice(start, start + BATCH_SIZE) });
      return batches.concat(subdirectories);
    },
    merge: joinFindings,
  };
}

function read({ path, prefix, depth }: Directory, onError: OnError): { names: ByteString[]; subdirectories: Task[] } {
  const [names, subdirectories]: [ByteString[], Task[]] = [[], []];
  try {
    for (const { name, type } of readSortedDirectory(path, (name, type) => ({ name, type }))) {
      if (type !== 'directory') names.push(name);
      else subdirectories.push({ path: prefix.concat(name), prefix: prefix.concat(name, '/'), depth: depth + 1 });
    }
  } catch (error) {
    onError(path, error);
  }
  return { names, subdirectories };
}

function addFiles(finding: Finding, { directory, names }: Batch, onError: OnError): void {
  for (const name of names) {
    const path = directory.prefix.concat(name);
    try {
      const { size, identity } = statSize(path);
      addFile(finding, size, identity);
    } catch (error) {
      onError(path, error);
    }
  }
}

function addAndKeepFiles(finding: Finding, { directory: { prefix }, names }: Batch, onError: OnError): void {
  if (names.length === 0) return;
  const infos = packInfos(names.length, (index) => {
    const path = prefix.concat(names[index] as ByteString);
    try {
      const info = statPath(path, false);
      addFile(finding, info.size, info.links > 1 ? fileIdentity(info) : undefined);
      return info;
    } catch (error) {
      return void onError(path, error);
    }
  });
  finding.kept = { prefix, names: names.join('/'), infos };
}

function addFile(finding: Finding, size: number, identity: string | undefined): void {
  finding.files++;
  if (identity === undefined) finding.bytes += size;
  else finding.hardLinks.push([identity, size]);
}

function joinFindings(findings: Finding[], later: Finding[]): Finding[] {
  for (const next of later) {
    const last = findings.at(-1) as Finding;
    if (next.entered || next.kept) findings.push(next);
    else {
      last.files += next.files;
      last.bytes += next.bytes;
      last.hardLinks.push(...next.hardLinks);
    }
  }
  return findings;
}
