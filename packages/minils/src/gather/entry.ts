import type { ByteString } from '@tools/core/bytes';
import type { FileInfo, FileType } from '@tools/core/stat';
import type { Directory as WalkDirectory } from '@tools/core/walk';
import type { SharedTable } from './status-table.ts';

/** The execute permission bits of a mode, for the owner, the group and others. */
export const EXECUTE_BITS = 0o111;

/**
 * A file to be listed. Only the fields that the flags need are filled in, since a directory may have a million entries.
 */
export interface Entry {
  /** The parent directory's path with a trailing slash. Empty for a command-line operand. */
  readonly prefix: ByteString;
  /** The name to display. For a command-line operand this is the whole path as typed. */
  readonly name: ByteString;
  type: FileType;
  info: FileInfo | undefined;
  link?: Link;
  /** The two-letter git status, such as `-M`: one letter for the index and one for the work tree. */
  git?: string | undefined;
  /**
   * With `--total-size`, the total bytes of the files below a directory. Null for `..`, because summing the parent
   * would read files outside the directory that the user asked for.
   */
  totalSize?: number | null;
  /** With `--hyperlink`, the absolute path for the link's URL, with all symbolic links resolved. */
  absolutePath?: ByteString | undefined;
}

/** A directory waiting to be listed. Each one is a task for the thread pool. */
export interface Directory extends WalkDirectory {
  readonly absolutePath: ByteString | undefined;
  /** With `--git`, the git statuses of the parent directory's repository, passed down so that git runs only once. */
  readonly statuses: SharedTable | undefined;
  /** With `--tree`, where this directory's rows go in the tree. The tree printer sets it. */
  position?: TreePosition;
}

export interface TreePosition {
  /** The vertical lines and spaces drawn before the `├──` of each of the directory's entries. */
  readonly indent: ByteString;
  /**
   * The rows that come between this directory's contents and the contents of the next directory to be listed. They
   * belong to parent directories, but are printed along with this directory to keep the output in order.
   */
  readonly followingRows: readonly TreeRows[];
}

/**
 * Consecutive rows of `--tree` output, all from one directory. Normally they are finished text. In a tree with columns
 * (`-l`) the widths are not known yet, so the entries and their prefixes (`├── `) are kept to format later.
 */
export type TreeRows = ByteString | { readonly entries: Entry[]; readonly branches: ByteString[] };

export interface Link {
  readonly target: ByteString;
  /**
   * The stat result of the link's target. Undefined if the link is broken, or if no flag needs the target's details.
   */
  readonly info: FileInfo | undefined;
}

export function pathOf({ prefix, name }: Entry): ByteString {
  return prefix.concat(name);
}

/** Returns the size in bytes to display and sort by: the `--total-size` sum if there is one. Null if unknown. */
export function sizeOf({ totalSize, info }: Entry): number | null {
  return totalSize === undefined ? (info?.size ?? null) : totalSize;
}

/** Whether an entry is the `.` or `..` that `-a` adds. */
export function isDots({ prefix, name }: Entry): boolean {
  return prefix !== '' && (name === '.' || name === '..');
}
