import type { Counts } from '@tools/core/count';
import type { Operand } from '../gather/operands.ts';

export interface Printer {
  file(operand: Operand, counts: Counts): void;
  end(total: Counts | undefined): void;
}
