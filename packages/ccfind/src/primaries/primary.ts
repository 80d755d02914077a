import type { ByteString } from '@tools/core/bytes';
import type { Keyword } from '@tools/core/cli';
import type { Plan, Predicate } from '../plan.ts';

/** A primary as it stands in an expression. */
export interface PrimaryCall {
  readonly name: string;
  readonly value: ByteString;
  /** For a command: all of its words, and the `;` or `+` that ends it. */
  readonly values: readonly ByteString[];
  readonly plan: Plan;
}

/** Checks the value, once, and returns what is run for each file. */
export type Compiler = (call: PrimaryCall) => Predicate;

/** A word of the expression, such as `-name`. Without a `value` it takes none. */
export interface Primary extends Keyword {
  readonly help: string;
  readonly takesCommand?: true;
  readonly compile: Compiler;
}

export type Primaries = Readonly<Record<string, Primary>>;
