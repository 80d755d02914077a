import type { ByteString } from '@tools/core/bytes';
import type { Keyword } from '@tools/core/cli';
import type { Candidate } from '../gather/candidate.ts';
import type { Plan, Predicate } from '../plan.ts';

/** A primary as it stands in an expression. */
export interface PrimaryCall {
  readonly name: string;
  /** The first of the `values`. */
  readonly value: ByteString;
  /** For a command: all of its words, and the `;` or `+` that ends it. */
  readonly values: readonly ByteString[];
  readonly plan: Plan;
}

/** Checks the value, once, and returns what is run for each file. */
export type Compiler = (call: PrimaryCall) => Predicate;

/** A word of the expression, such as `-name`. It takes as many values as its `value` has words, or else a command. */
export interface Primary extends Keyword {
  readonly help: string;
  /** The name of the one row in the manual for a family of words. */
  readonly listedAs?: string;
  /** What may end the command that it takes. */
  readonly commandEnd?: ';' | '; or {} +';
  /** Whether it holds for the whole search, wherever it stands. */
  readonly isGlobal?: true;
  readonly compile: Compiler;
}

export type Primaries = Readonly<Record<string, Primary>>;

/** An action takes the place of the printing that would otherwise be done. It is true unless it says otherwise. */
export function action(prepare: (call: PrimaryCall) => (file: Candidate) => unknown): Compiler {
  return (call) => {
    call.plan.hasAction = true;
    const act = prepare(call);
    return (file) => act(file) !== false;
  };
}

/** Points out, after `-warn`, what is allowed but probably not meant. */
export function advise({ name, plan }: PrimaryCall, advice: string): void {
  if (plan.warns) plan.context.warn(`${name}: ${advice}`);
}
