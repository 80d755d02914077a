import type { ByteString } from '@tools/core/io';
import type { FileInfo, FileType } from '@tools/core/stat';

/** What is known of a listed file. Only what the flags need is filled in. */
export interface Entry {
  /** As it is shown: for an operand, the whole of what was typed. */
  readonly name: ByteString;
  readonly path: ByteString;
  type: FileType;
  info: FileInfo | undefined;
  link?: Link;
  /** Two letters, for the index and the work tree. */
  git?: string | undefined;
  /** With every link resolved. */
  absolutePath?: ByteString;
}

export interface Link {
  readonly target: ByteString;
  /** Missing if the link is broken, or if nothing needs to know. */
  readonly info: FileInfo | undefined;
}
