import type { ByteString } from '@tools/core/bytes';
import type { FileInfo, FileType } from '@tools/core/stat';
import type { Directory as WalkDirectory } from '@tools/core/walk';
import type { SharedTable } from './status-table.ts';

/** The execute permission bits of a mode, for the owner, the group and others. */
export const EXECUTE_BITS = 0o111;

/** What is known of a listed file. Only what the flags need is filled in: a directory may hold a million of these. */
export interface Entry {
  /** The directory's path and a slash; empty for an operand. */
  readonly prefix: ByteString;
  /** As it is shown: for an operand, the whole of what was typed. */
  readonly name: ByteString;
  type: FileType;
  info: FileInfo | undefined;
  link?: Link;
  /** Two letters, for the index and the work tree. */
  git?: string | undefined;
  /** With `--total-size`, for a directory. Null for `..`, which reaches beyond what was asked about. */
  totalSize?: number | null;
  /** With every link resolved. */
  absolutePath?: ByteString | undefined;
}

/** A directory that is yet to be listed. */
export interface Directory extends WalkDirectory {
  readonly absolutePath: ByteString | undefined;
  /** With `--git`, the statuses of the repository that its parent directory is in. */
  readonly statuses: SharedTable | undefined;
  /** Set by the printer of `--tree`. */
  position?: TreePosition;
}

export interface TreePosition {
  /** What is drawn to the left of the branches of a directory's entries. */
  readonly indent: ByteString;
  /** The rows that come after all that is in the directory, down to the row of the next directory that is listed. */
  readonly later: readonly TreeRows[];
}

/** Neighbouring rows of one directory: formatted or, in a tree with columns, still to be formatted. */
export type TreeRows = ByteString | { readonly entries: Entry[]; readonly branches: ByteString[] };

export interface Link {
  readonly target: ByteString;
  /** Missing if the link is broken, or if nothing needs to know. */
  readonly info: FileInfo | undefined;
}

export function pathOf({ prefix, name }: Entry): ByteString {
  return prefix.concat(name);
}

/** The size that is shown and sorted by. Null if it is unknown. */
export function sizeOf({ totalSize, info }: Entry): number | null {
  return totalSize === undefined ? (info?.size ?? null) : totalSize;
}

/** Whether an entry is the `.` or `..` that `-a` adds. */
export function isDots({ prefix, name }: Entry): boolean {
  return prefix !== '' && (name === '.' || name === '..');
}
