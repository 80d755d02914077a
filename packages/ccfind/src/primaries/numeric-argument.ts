import { badValue } from '@tools/core/cli';
import type { PrimaryCall } from './primary.ts';

export interface NumericArgument {
  /** 1 for `+N` (more than N), -1 for `-N` (less than N), and 0 for exactly N. */
  readonly sign: number;
  readonly amount: string;
  readonly unit: string;
}

/**
 * Parses the `N`, `+N` or `-N` argument of a test such as `-size`, and throws a usage error if it is invalid. `digits`
 * captures the amount and, optionally, a unit. As with C's `strtol`, N itself may start with spaces and a `+`.
 */
export function parseNumericArgument({ name, value }: PrimaryCall, digits: RegExp, expected: string): NumericArgument {
  const [, sign, amount, unit = ''] = new RegExp(`^([+-]?)\\s*\\+?${digits.source}$`).exec(value) ?? [];
  if (amount === undefined || Number(amount) > 2 ** 64) throw badValue(name, value, expected);
  return { sign: sign ? Number(`${sign}1`) : 0, amount, unit };
}
