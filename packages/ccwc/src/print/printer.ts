import type { Counts } from '@tools/core/count';
import type { Operand } from '../gather/operands.ts';
import type { Tally } from '../tally.ts';

export interface Printer {
  /** Whether rows go into the operand's tally, to be written at the end. */
  readonly holdsRows: boolean;
  file(operand: Operand, counts: Counts, tally: Tally): void;
  end(tally: Tally, withTotal: boolean): void;
}
