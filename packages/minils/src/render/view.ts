import type { Entry } from '../gather/entry.ts';

/** Where a listing goes: text or JSON. */
export interface View {
  /** The operands that are listed themselves. `all` has those too whose contents are listed. */
  operands(files: readonly Entry[], all: readonly Entry[]): void;
  /** Comes before the folder's entries are examined, so that errors about them stand under its heading. */
  startFolder(folder: Entry): void;
  contents(entries: readonly Entry[]): void;
  end(): void;
}
