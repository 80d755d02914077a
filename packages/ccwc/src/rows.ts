import { type ByteString, compareBytes } from '@tools/core/bytes';
import type { Counts } from '@tools/core/count';
import { addCounts } from './add-counts.ts';
import type { Settings } from './settings.ts';

/** One row of output: the counts of a file, or of a group of files with `--group-by`. */
export interface Row {
  /** The file's path or the group's name. Undefined for standard input when ccwc is run without any FILE. */
  readonly name: ByteString | undefined;
  files: number;
  counts: Counts;
}

/**
 * Collects the rows for `--sort` and `--group-by`, which cannot be printed until everything has been counted. The files
 * of a group are added into one row as they arrive, so a large group takes no extra memory.
 */
export class RowTable {
  private readonly rows: Row[] = [];
  private readonly groups = new Map<Row['name'], Row>();

  constructor(private readonly settings: Pick<Settings, 'groupBy' | 'sort'>) {}

  add(row: Row): void {
    const group = this.groups.get(row.name);
    if (group) {
      group.files += row.files;
      group.counts = addCounts(group.counts, row.counts);
    } else {
      this.rows.push(row);
      if (this.settings.groupBy) this.groups.set(row.name, row);
    }
  }

  /**
   * Returns the rows sorted by the `--sort` count, largest first, and then by name. Without a count, sorts by name
   * alone.
   */
  sorted(): Row[] {
    const { sort = 'name' } = this.settings;
    return this.rows.sort(
      (a, b) => (sort === 'name' ? 0 : b.counts[sort] - a.counts[sort]) || compareBytes(a.name ?? '', b.name ?? ''),
    );
  }
}
