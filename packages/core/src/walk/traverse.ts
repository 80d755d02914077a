/** The one descent through a tree. It holds only the directories on the current path, none of them open. */
import type { ByteString } from '../bytes/byte-string.ts';
import { rethrowBug, ToolError } from '../io/errors.ts';
import { fileIdentity, statPath } from '../stat/file-info.ts';
import type { FileType } from '../stat/mode.ts';
import type { DirectoryEntry } from './directory.ts';

/** What to skip in one directory. */
export interface IgnoreRules {
  excludes(name: ByteString, type: FileType): boolean;
  within(subdirectory: ByteString): IgnoreRules;
}

export interface TreeEntry extends DirectoryEntry {
  readonly path: ByteString;
}

/** A directory on the current path. */
export interface Level<Entry> {
  readonly directory: Entry;
  /** 0 for the root. */
  readonly depth: number;
  readonly ignore: IgnoreRules | undefined;
  /** The `fileIdentity` of the directory and of all above it, if links are followed. */
  readonly ancestors: ReadonlySet<string>;
}

export interface Visitor<Entry> {
  /** Whether links are taken for what they point to. Only then can a directory contain itself. */
  readonly follow?: boolean;
  /** What to skip, starting from the root. */
  readonly ignore?: IgnoreRules | undefined;
  /** Called before a directory is read. Returning false keeps the descent out of it. */
  visit(entry: Entry): boolean;
  /** Called after an entry and all that is below it. */
  leave?(entry: Entry): void;
  /** Asked before each entry. True ends the descent. */
  isDone?(): boolean;
  /** Called for an entry that cannot be read, or a directory that contains itself. The descent goes on. */
  onError(path: ByteString, error: unknown, depth: number): void;
}

export interface Lister<Entry> {
  /** The entries to visit, in order. */
  list(level: Level<Entry>): Iterable<Entry>;
  /** Completes an entry just before its visit. */
  resolve?: ((entry: Entry, level: Level<Entry>) => Entry) | undefined;
}

export class LoopError extends ToolError {
  constructor() {
    super('leads back to a directory that contains it');
  }
}

/** Visits everything below a directory, depth first. */
export function traverse<Entry extends TreeEntry>(root: Entry, lister: Lister<Entry>, visitor: Visitor<Entry>): void {
  const { list, resolve } = lister;
  const ancestors = new Set<string>();
  const guarded = <Result>({ path }: Entry, depth: number, action: () => Result): Result | undefined => {
    try {
      return action();
    } catch (error) {
      rethrowBug(error);
      visitor.onError(path || '.', error, depth);
      return undefined;
    }
  };

  const descend = (level: Level<Entry>): void => {
    const { directory, depth } = level;
    const identity = visitor.follow ? guarded(directory, depth, () => newIdentity(directory, ancestors)) : '';
    if (identity === undefined) return;
    ancestors.add(identity);
    for (const entry of guarded(directory, depth, () => list(level)) ?? []) {
      if (visitor.isDone?.()) break;
      step(entry, level);
    }
    ancestors.delete(identity);
  };

  const step = (listed: Entry, level: Level<Entry>): void => {
    const depth = level.depth + 1;
    const entry = resolve ? guarded(listed, depth, () => resolve(listed, level)) : listed;
    if (!entry) return;
    if (visitor.visit(entry) && entry.type === 'directory') {
      descend({ directory: entry, depth, ignore: level.ignore?.within(entry.name), ancestors });
    }
    visitor.leave?.(entry);
  };

  descend({ directory: root, depth: 0, ignore: visitor.ignore, ancestors });
}

function newIdentity({ path }: TreeEntry, ancestors: ReadonlySet<string>): string {
  const identity = fileIdentity(statPath(path || '.', true));
  if (ancestors.has(identity)) throw new LoopError();
  return identity;
}
