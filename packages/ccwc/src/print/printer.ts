import type { Counts } from '@tools/core/count';
import type { Operand } from '../gather/operands.ts';
import type { Tally } from '../tally.ts';

export interface Printer {
  /** Whether rows are kept back until the end. */
  readonly holdsRows: boolean;
  file(operand: Operand, counts: Counts): void;
  end(tally: Tally, withTotal: boolean): void;
}
