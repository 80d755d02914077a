import { badValue } from '@tools/core/cli';
import type { PrimaryCall } from './primary.ts';

export interface NumericArgument {
  /** 1 for `+N` (more than N), -1 for `-N` (less than N), and 0 for exactly N. */
  readonly sign: number;
  readonly amount: string;
  readonly unit: string;
}

/**
 * Parses the `N`, `+N` or `-N` argument of a test such as `-size`, and throws a usage error if it is invalid.
 *
 * `digits` is the pattern for N: group 1 is the amount and the optional group 2 is the unit, as in `10k`. Spaces and a
 * `+` may come before the digits, as C's `strtol` allows.
 */
export function parseNumericArgument({ name, value }: PrimaryCall, digits: RegExp, expected: string): NumericArgument {
  const [, sign, amount, unit = ''] = new RegExp(`^([+-]?)\\s*\\+?${digits.source}$`).exec(value) ?? [];
  if (amount === undefined || Number(amount) > 2 ** 64) throw badValue(name, value, expected);
  return { sign: sign ? Number(`${sign}1`) : 0, amount, unit };
}
