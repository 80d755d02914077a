import type { ByteString } from '@tools/core/bytes';
import type { Plan, Predicate } from '../plan.ts';

export interface PrimaryCall {
  readonly name: string;
  readonly value: ByteString;
  /** For a command: all of its words, and the `;` or `+` that ends it. */
  readonly values: readonly ByteString[];
  readonly plan: Plan;
}

/** A word of the expression, such as `-name`. */
export interface Primary {
  readonly takes: 'nothing' | 'value' | 'command';
  /** Checks the value, once, and returns what is run for each file. */
  build(use: PrimaryCall): Predicate;
}

export type Primaries = Readonly<Record<string, Primary>>;

export function bare(build: Primary['build']): Primary {
  return { takes: 'nothing', build };
}

export function valued(build: Primary['build']): Primary {
  return { takes: 'value', build };
}
