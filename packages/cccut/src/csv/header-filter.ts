import type { ByteString } from '@tools/core/bytes';
import type { Fields } from './column-names.ts';
import { HeaderFinder, type Row } from './header-finder.ts';
import type { RowHandler } from './parser.ts';
import { SummarySkipper } from './summary-skipper.ts';

/**
 * Drops the rows above the header for `--columns`, and passes the header and the rows below it to `onRow`. It works in
 * two stages: `HeaderFinder` skips titles up to the first row that contains the requested names, and `SummarySkipper`
 * then checks whether that row is only a summary above the real header.
 */
export class HeaderFilter {
  /** True once no later row can replace the header. From then on, rows are passed on without buffering. */
  isHeaderFinal = false;
  /** Searches for the first row that contains the column names. Undefined once that row has been found. */
  private finder: HeaderFinder | undefined;
  private readonly skipper: SummarySkipper;

  constructor(
    names: Fields,
    private readonly onRow: RowHandler,
  ) {
    this.finder = new HeaderFinder(names);
    this.skipper = new SummarySkipper(names);
  }

  add(fields: Fields, ending: ByteString): void {
    if (this.isHeaderFinal) {
      this.onRow(fields, ending);
    } else if (this.finder) {
      this.start(this.finder.add({ fields, ending }));
    } else {
      this.skipper.add({ fields, ending });
      this.isHeaderFinal = this.skipper.isHeaderFinal;
      if (this.isHeaderFinal) this.flush();
    }
  }

  /**
   * Passes on the buffered rows early, unless there is a sign that the real header is still to come. This is for pipes,
   * where the next row may never arrive. If a later row turns out to be the header, `add` throws.
   */
  flushIfHeaderIsLikely(): void {
    if (!this.skipper.needsMoreRows) this.flush();
  }

  flush(): void {
    for (const { fields, ending } of this.skipper.take()) this.onRow(fields, ending);
  }

  end(): void {
    this.start(this.finder?.end());
    this.flush();
  }

  private start(rows: readonly Row[] | undefined): void {
    if (!rows) return;
    this.finder = undefined;
    for (const { fields, ending } of rows) this.add(fields, ending);
  }
}
