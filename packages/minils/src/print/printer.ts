import type { Directory, Entry } from '../gather/entry.ts';
import type { Summary } from '../summary.ts';

/** Where a listing goes: text, a tree or JSON. */
export interface Printer {
  /** The operands that are listed themselves. `all` has those too whose contents are listed. */
  operands(files: readonly Entry[], all: readonly Entry[]): void;
  /** Comes before the errors about the directory's entries, so that they stand under its heading. */
  startDirectory(directory: Directory, depth: number): void;
  contents(entries: readonly Entry[]): void;
  end(summary?: Summary): void;
}
