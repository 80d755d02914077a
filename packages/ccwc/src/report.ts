import type { Counts } from '@tools/core/count';
import type { Operand } from './operands.ts';

export interface Report {
  file(operand: Operand, counts: Counts): void;
  end(total: Counts | undefined): void;
}
