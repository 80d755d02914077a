import type { ByteString } from '@tools/core/bytes';
import { errorCode } from '@tools/core/io';
import { type FileInfo, type FileType, readLink, statPath, statTargetOrLink, statTypeAndSize } from '@tools/core/stat';
import type { Directory, FoundEntry } from '@tools/core/walk';

/** An operand, at depth 0, or an entry that a walk has found. */
export type Entry = Omit<FoundEntry, 'parent'> & Directory;

/** A file that the expression is asked about. It is examined only if a primary needs more than its name and type. */
export class Candidate implements Entry {
  readonly path: ByteString;
  readonly name: ByteString;
  readonly type: FileType;
  readonly depth: number;
  isPruned = false;
  /** Set by `-quit`. */
  endsSearch = false;
  private knownSize: number | undefined;

  constructor(
    entry: Entry,
    /** The operand that it was found under. */
    readonly root: ByteString,
    /** Whether a link here has been taken for what it points to. */
    readonly isFollowed: boolean,
    private examined?: FileInfo,
  ) {
    this.path = entry.path;
    this.name = entry.name;
    this.type = entry.type;
    this.depth = entry.depth;
  }

  get info(): FileInfo {
    this.examined ??= statPath(this.path, this.statFollows);
    return this.examined;
  }

  /** Quicker than `info`, and of no help to it. */
  get size(): number {
    this.knownSize ??= (this.examined ?? statTypeAndSize(this.path, this.statFollows)).size;
    return this.knownSize;
  }

  get target(): ByteString | undefined {
    return this.type === 'symlink' ? readLink(this.path) : undefined;
  }

  /** The type on the other side of a link: what it points to, or, if that is `type` already, the link itself. */
  get otherType(): FileType {
    if (this.isFollowed) return statPath(this.path, false).type;
    try {
      return statTargetOrLink(this.path).type;
    } catch (error) {
      // A link that loops is broken too.
      if (errorCode(error) === 'ELOOP' && this.type === 'symlink') return 'symlink';
      throw error;
    }
  }

  /** A followed link that is still a link is broken. */
  private get statFollows(): boolean {
    return this.isFollowed && this.type !== 'symlink';
  }
}
