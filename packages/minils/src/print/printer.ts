import type { Directory, Entry } from '../gather/entry.ts';
import type { Summary } from '../summary.ts';

/**
 * An output format: text, tree, `--dired` or JSON.
 *
 * Each directory is a thread pool task, and is printed by whichever thread runs it. So unless the job runs
 * sequentially, only `commit` may change state that is shared between directories. The `subdirectories` arguments are
 * the directories that will be listed next.
 */
export interface Printer<Measure = unknown> {
  /**
   * Prints the operands that are shown as entries (`files`). `all` also has the directories to be listed afterwards.
   */
  operands(files: readonly Entry[], all: readonly Entry[], subdirectories: readonly Directory[]): void;
  /**
   * Prints a directory's heading. It is called before errors about the entries are reported, so that they follow it.
   */
  startDirectory?(directory: Directory): void;
  contents(entries: readonly Entry[], directory: Directory, subdirectories: readonly Directory[]): void;
  /** Called instead of `startDirectory` and `contents` for a directory that cannot be read. */
  skipDirectory?(directory: Directory): void;
  /** Returns data about one directory, such as its `--dired` offsets, to be passed to `commit`. */
  measure?(entries: readonly Entry[], directory: Directory): Measure;
  /** Receives each result of `measure` on the main thread, in output order. */
  commit?(measure: Measure): void;
  end(summary?: Summary): void;
}
