import type { Directory, Entry } from '../gather/entry.ts';
import type { Summary } from '../summary.ts';

/**
 * An output format: text, tree, `--dired` or JSON.
 *
 * Directories may be printed on different threads and in any order. So anything that spans directories, such as a
 * running byte count, must be updated only in `commit`, which runs on the main thread in output order. A listing that
 * runs on a single thread (`--total-size`, or a tree with columns) is exempt.
 *
 * The `subdirectories` arguments are the directories that will be listed next.
 */
export interface Printer<Measure = unknown> {
  /**
   * Prints the command-line operands that get a row of their own. For `minils a.txt src`, `files` holds `a.txt`,
   * `subdirectories` holds `src`, and `all` holds both.
   */
  operands(files: readonly Entry[], all: readonly Entry[], subdirectories: readonly Directory[]): void;
  /** Prints a directory's heading, such as `src:`. Any errors about its entries are reported after the heading. */
  startDirectory?(directory: Directory): void;
  contents(entries: readonly Entry[], directory: Directory, subdirectories: readonly Directory[]): void;
  /** Called instead of `startDirectory` and `contents` for a directory that cannot be read. */
  skipDirectory?(directory: Directory): void;
  /** Returns data about one directory that the main thread needs, such as the byte offsets of names for `--dired`. */
  measure?(entries: readonly Entry[], directory: Directory): Measure;
  /** Receives each directory's result from `measure`. It runs on the main thread, in output order. */
  commit?(measure: Measure): void;
  end(summary?: Summary): void;
}
