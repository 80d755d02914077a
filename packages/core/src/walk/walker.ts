import type { ByteString } from '../bytes/byte-string.ts';
import { rethrowBug } from '../io/errors.ts';
import { joinPath } from '../path/parts.ts';
import { fileIdentity, statTargetOrLink } from '../stat/file-info.ts';
import type { FileType } from '../stat/mode.ts';
import { type Directory, type ExpandOptions, expandDirectory, LoopError, type VisitedDirectory } from './expand.ts';

/** An entry that awaits its visit. It has no path yet: holding those of a large directory slows the garbage collector. */
export interface PendingEntry {
  readonly name: ByteString;
  /** From the directory itself, so it costs no `stat`. */
  readonly type: FileType;
  readonly parent: VisitedDirectory;
}

export interface FoundEntry extends PendingEntry {
  readonly path: ByteString;
  /** 1 for what is directly in the directory that the walk starts from. */
  readonly depth: number;
}

interface WalkerOptions extends ExpandOptions {
  /** Called for an entry that cannot be read, or a directory that contains itself. The walk goes on. */
  onError(path: ByteString, error: unknown, depth: number): void;
}

/** Called before a directory is read. Returning false keeps the walk out of it. */
export type Visit = (entry: FoundEntry) => boolean;

/** `expandDirectory` for a walk that visits one entry at a time, in byte order. It keeps nothing between calls. */
export class Walker {
  constructor(private readonly options: WalkerOptions) {}

  /** A directory's entries. There are none after an error. */
  enter(directory: Directory): PendingEntry[] {
    const children: PendingEntry[] = [];
    try {
      expandDirectory(directory, this.options, (name, type, parent) => children.push({ name, type, parent }));
    } catch (error) {
      this.fail(directory, error);
    }
    return children;
  }

  /** Gives a child its path and, if links are followed, its target's type. Undefined after an error. */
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

  /** A whole walk on this thread. */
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
