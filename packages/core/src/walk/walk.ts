import type { ByteString } from '../bytes/byte-string.ts';
import { ToolError } from '../io/errors.ts';
import { joinPath } from '../path/parts.ts';
import { fileIdentity, statPath, statThroughLink } from '../stat/file-info.ts';
import type { FileType } from '../stat/mode.ts';
import { type DirectoryEntry, readDirectory, readSortedDirectory } from './directory.ts';

/** What to pass over in one directory. */
export interface IgnoreRules {
  excludes(name: ByteString, type: FileType): boolean;
  within(subdirectory: ByteString): IgnoreRules;
}

export interface WalkEntry extends DirectoryEntry {
  readonly path: ByteString;
  /** 1 for what is directly in the directory that the walk starts from. */
  readonly depth: number;
}

export interface Walk {
  /** Byte order, rather than each directory's own. */
  readonly sorted?: boolean;
  /** Take links for what they point to. A broken one stays a link. */
  readonly follow?: boolean;
  /** What to pass over, starting from the first directory. */
  readonly ignore?: IgnoreRules | undefined;
  /** Called before a directory is read. Returning false keeps the walk out of it. */
  visit(entry: WalkEntry): boolean;
  /** Called after an entry and all that is below it. */
  leave?(entry: WalkEntry): void;
  /** Asked before each entry. True ends the walk. */
  isDone?(): boolean;
  /** Called for a directory that cannot be read, or that contains itself; the walk goes on. */
  problem(path: ByteString, error: unknown): void;
}

export class LoopError extends ToolError {
  constructor(readonly depth: number) {
    super('leads back to a directory that contains it');
  }
}

/** Visits everything below a directory, depth first. Holds only the directories on the current path, none of them open. */
export function walk(root: ByteString, plan: Walk): void {
  const ancestors = new Set<string>();
  const guarded = <Result>(path: ByteString, action: () => Result): Result | undefined => {
    try {
      return action();
    } catch (error) {
      plan.problem(path, error);
      return undefined;
    }
  };

  const descend = (directory: ByteString, depth: number, ignore: IgnoreRules | undefined): void => {
    const readable = directory || '.';
    // Only links can make a loop.
    const identity = plan.follow ? guarded(readable, () => fileIdentity(statPath(readable, true))) : '';
    if (identity === undefined) return;
    ancestors.add(identity);
    for (const { name, type } of guarded(readable, () =>
      (plan.sorted ? readSortedDirectory : readDirectory)(readable),
    ) ?? []) {
      if (plan.isDone?.()) break;
      if (ignore?.excludes(name, type)) continue;
      const listed: WalkEntry = { name, type, path: joinPath(directory, name, process.platform), depth };
      const entry = plan.follow ? guarded(listed.path, () => followed(listed, ancestors)) : listed;
      if (!entry) continue;
      if (plan.visit(entry) && entry.type === 'directory') descend(entry.path, depth + 1, ignore?.within(name));
      plan.leave?.(entry);
    }
    ancestors.delete(identity);
  };
  descend(root, 1, plan.ignore);
}

function followed(entry: WalkEntry, ancestors: ReadonlySet<string>): WalkEntry {
  if (entry.type !== 'symlink' && entry.type !== 'directory') return entry;
  const info = statThroughLink(entry.path);
  if (ancestors.has(fileIdentity(info))) throw new LoopError(entry.depth);
  return { ...entry, type: info.type };
}
