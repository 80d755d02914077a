import type { Summary } from '../results.ts';
import type { Row } from '../rows.ts';

export interface Printer {
  /** Whether the printer buffers all rows until `end`, because the column width is not known before then. */
  readonly buffersRows: boolean;
  row(row: Row): void;
  end(summary: Summary, withTotal: boolean): void;
}
