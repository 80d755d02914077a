import type { ByteString } from '@tools/core/bytes';
import { errorCode } from '@tools/core/io';
import { type FileInfo, type FileType, readLink, statPath, statTargetOrLink, statTypeAndSize } from '@tools/core/stat';
import type { Directory, FoundEntry } from '@tools/core/walk';

/** A starting point (depth 0) or a directory entry found below one. */
export type Entry = Omit<FoundEntry, 'parent'> & Directory;

/**
 * A file that the expression is evaluated on. `stat` is called lazily, only if more than the name and type is needed.
 */
export class Candidate implements Entry {
  readonly path: ByteString;
  readonly name: ByteString;
  readonly type: FileType;
  readonly depth: number;
  /** Set by `-prune`, to stop the search from descending into this directory. */
  isPruned = false;
  /** Set by `-quit`, to end the whole search after this file. */
  endsSearch = false;
  private cachedSize: number | undefined;

  constructor(
    entry: Entry,
    /** The starting point (PATH operand) that this file was found under. */
    readonly root: ByteString,
    /** True if symbolic links are followed for this file, so that `type` and `info` describe a link's target. */
    readonly isFollowed: boolean,
    private cachedInfo?: FileInfo,
  ) {
    this.path = entry.path;
    this.name = entry.name;
    this.type = entry.type;
    this.depth = entry.depth;
  }

  get info(): FileInfo {
    this.cachedInfo ??= statPath(this.path, this.statFollows);
    return this.cachedInfo;
  }

  /** The size in bytes. Uses a cheaper `stat` than `info` does, so reading `info` afterwards costs a second call. */
  get size(): number {
    this.cachedSize ??= (this.cachedInfo ?? statTypeAndSize(this.path, this.statFollows)).size;
    return this.cachedSize;
  }

  get target(): ByteString | undefined {
    return this.type === 'symlink' ? readLink(this.path) : undefined;
  }

  /**
   * The type that `-xtype` tests: the target's type if links are not being followed, and the link's own type if they
   * are.
   */
  get otherType(): FileType {
    if (this.isFollowed) return statPath(this.path, false).type;
    try {
      return statTargetOrLink(this.path).type;
    } catch (error) {
      // A link that loops has no target, so treat it like any other broken link.
      if (errorCode(error) === 'ELOOP' && this.type === 'symlink') return 'symlink';
      throw error;
    }
  }

  /**
   * True if `stat` should follow links. A followed link whose `type` is still `symlink` is broken, so it has no target
   * to `stat`.
   */
  private get statFollows(): boolean {
    return this.isFollowed && this.type !== 'symlink';
  }
}
