import { type ByteString, compareBytes } from '@tools/core/bytes';
import type { Counts } from '@tools/core/count';
import { addCounts } from './add-counts.ts';
import type { Settings } from './settings.ts';

/** A file, or a group of files. */
export interface Row {
  /** Undefined for the standard input that is read when no file is named. */
  readonly name: ByteString | undefined;
  files: number;
  counts: Counts;
}

/** The rows that cannot be printed until all is counted. A group takes the memory of one, however many files it has. */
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

  /** Names settle ties. */
  sorted(): Row[] {
    const { sort = 'name' } = this.settings;
    return this.rows.sort(
      (a, b) => (sort === 'name' ? 0 : b.counts[sort] - a.counts[sort]) || compareBytes(a.name ?? '', b.name ?? ''),
    );
  }
}
