import type { ByteString } from '../bytes/byte-string.ts';
import { rethrowBug } from '../io/errors.ts';
import { joinPath } from '../path/parts.ts';
import { fileIdentity, statTargetOrLink } from '../stat/file-info.ts';
import type { FileType } from '../stat/mode.ts';
import { type Directory, type ExpandOptions, expandDirectory, LoopError, type VisitedDirectory } from './expand.ts';

/**
 * A directory entry that is waiting to be visited. Its path is built later, by `Walker.resolve`, because keeping a path
 * for every entry of a large directory slows the garbage collector.
 */
export interface PendingEntry {
  readonly name: ByteString;
  /** The file type as the directory listing reports it, which needs no `stat` call. */
  readonly type: FileType;
  readonly parent: VisitedDirectory;
}

export interface FoundEntry extends PendingEntry {
  readonly path: ByteString;
  /** The number of levels below the root of the walk. The root's own entries have depth 1. */
  readonly depth: number;
}

interface WalkerOptions extends ExpandOptions {
  /** Called when an entry cannot be read or a symbolic link makes a loop. The walk then continues. */
  onError(path: ByteString, error: unknown, depth: number): void;
}

/**
 * A callback for each entry of a walk. For a directory, it runs before the directory is read, and returns whether the
 * walk should enter it.
 */
export type Visit = (entry: FoundEntry) => boolean;

/**
 * Walks a tree one entry at a time, by default in byte order. Call `visitAll` for a whole walk, or `enter` and
 * `resolve` for single steps. A Walker keeps no state between calls, so different threads can take different steps.
 */
export class Walker {
  constructor(private readonly options: WalkerOptions) {}

  /** Returns a directory's entries. If it cannot be read, calls `onError` and returns an empty list. */
  enter(directory: Directory): PendingEntry[] {
    const children: PendingEntry[] = [];
    try {
      expandDirectory(directory, this.options, (name, type, parent) => children.push({ name, type, parent }));
    } catch (error) {
      this.fail(directory, error);
    }
    return children;
  }

  /**
   * Adds the path and depth to a pending entry. If symbolic links are followed, a link gets the type of its target.
   * After a failed `stat` or a link loop, calls `onError` and returns undefined.
   */
  resolve({ name, type, parent }: PendingEntry): FoundEntry | undefined {
    const path = parent.prefix === '' ? joinPath('', name, process.platform) : parent.prefix.concat(name);
    const entry = { name, type, parent, path, depth: parent.depth + 1 };
    if (!parent.ancestors || (type !== 'symlink' && type !== 'directory')) return entry;
    try {
      const info = statTargetOrLink(entry.path);
      if (parent.ancestors.includes(fileIdentity(info))) throw new LoopError();
      return { ...entry, type: info.type };
    } catch (error) {
      this.fail(entry, error);
      return undefined;
    }
  }

  /** Walks everything below a directory, depth first, on the calling thread. */
  visitAll(directory: Directory, visit: Visit): void {
    for (const child of this.enter(directory)) {
      const entry = this.resolve(child);
      if (entry && visit(entry) && entry.type === 'directory') this.visitAll(entry, visit);
    }
  }

  private fail({ path, parent }: Directory, error: unknown): void {
    rethrowBug(error);
    this.options.onError(path || '.', error, parent ? parent.depth + 1 : 0);
  }
}
