import type { Row } from '../rows.ts';
import type { Tally } from '../tally.ts';

export interface Printer {
  /** Whether rows are kept back until the end. */
  readonly holdsRows: boolean;
  row(row: Row): void;
  end(tally: Tally, withTotal: boolean): void;
}
