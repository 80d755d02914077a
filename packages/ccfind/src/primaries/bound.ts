import { badValue } from '@tools/core/cli';
import type { PrimaryCall } from './primary.ts';

export interface Bound {
  /** That of the difference from the amount which passes. */
  readonly sign: number;
  readonly amount: string;
  readonly unit: string;
}

/** Reads `N`, `+N` or `-N`. As in C, N itself may start with blanks and a plus. */
export function parseBound({ name, value }: PrimaryCall, digits: RegExp, expected: string): Bound {
  const [, sign, amount, unit = ''] = new RegExp(`^([+-]?)\\s*\\+?${digits.source}$`).exec(value) ?? [];
  if (amount === undefined || Number(amount) > 2 ** 64) throw badValue(name, value, expected);
  return { sign: sign ? Number(`${sign}1`) : 0, amount, unit };
}
