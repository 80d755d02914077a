import type { ByteString } from '@tools/core/bytes';
import type { FileInfo, FileType } from '@tools/core/stat';
import type { Level } from '@tools/core/walker';

/** What is known of a listed file. Only what the flags need is filled in: a directory may hold a million of these. */
export class Entry {
  info: FileInfo | undefined;
  declare link?: Link;
  /** Two letters, for the index and the work tree. */
  declare git?: string | undefined;
  /** With `--total-size`, for a directory. Null for `..`, which reaches beyond what was asked about. */
  declare totalSize?: number | null;
  /** With every link resolved. */
  declare absolutePath: ByteString | undefined;

  constructor(
    /** The directory's path and a slash; empty for an operand. */
    readonly prefix: ByteString,
    /** As it is shown: for an operand, the whole of what was typed. */
    readonly name: ByteString,
    public type: FileType,
  ) {}

  get path(): ByteString {
    return this.prefix.concat(this.name);
  }

  /** As it is shown and sorted by. Null if it is unknown. */
  get size(): number | null {
    return this.totalSize === undefined ? (this.info?.size ?? null) : this.totalSize;
  }

  /** Whether it is the `.` or `..` that `-a` adds. */
  get isDots(): boolean {
    return this.prefix !== '' && (this.name === '.' || this.name === '..');
  }
}

/** One that is yet to be listed. Unlike an entry, it can go to another thread. */
export interface Directory {
  readonly name: ByteString;
  readonly path: ByteString;
  readonly absolutePath: ByteString | undefined;
  /** Undefined for an operand. */
  readonly parent: Level | undefined;
}

export interface Link {
  readonly target: ByteString;
  /** Missing if the link is broken, or if nothing needs to know. */
  readonly info: FileInfo | undefined;
}
