import type { Directory, Entry } from '../gather/entry.ts';
import type { Summary } from '../summary.ts';

/**
 * Where a listing goes: text, a tree or JSON. A directory is printed by its task, so unless the job is sequential only
 * `commit` may change state that spans directories. `subdirectories` are the tasks for the entries that are listed next.
 */
export interface Printer<Measure = unknown> {
  /** The operands that are listed themselves. `all` has those too whose contents are listed. */
  operands(files: readonly Entry[], all: readonly Entry[], subdirectories: readonly Directory[]): void;
  /** Comes before the errors about the directory's entries, so that they stand under its heading. */
  startDirectory?(directory: Directory): void;
  contents(entries: readonly Entry[], directory: Directory, subdirectories: readonly Directory[]): void;
  /** Called instead of `startDirectory` and `contents` for a directory that cannot be read. */
  skipDirectory?(directory: Directory): void;
  /** Returns data about one directory, such as its `--dired` offsets, which `commit` gets in the order of the listing. */
  measure?(entries: readonly Entry[], directory: Directory): Measure;
  commit?(measure: Measure): void;
  end(summary?: Summary): void;
}
