import type { ByteString } from '@tools/core/bytes';
import type { Keyword } from '@tools/core/cli';
import type { Candidate } from '../gather/candidate.ts';
import type { Plan, Predicate } from '../plan.ts';

/**
 * One use of a primary (a test, action or option) in the expression, with its arguments: for example `-name '*.ts'`.
 */
export interface PrimaryCall {
  readonly name: string;
  /** The first argument, or an empty string if the primary takes none. */
  readonly value: ByteString;
  /** All of the arguments. For `-exec` and related actions, this includes the final `;` or `+`. */
  readonly values: readonly ByteString[];
  readonly plan: Plan;
}

/** Validates a primary's arguments once, at parse time, and returns the function to run on each file. */
export type Compiler = (call: PrimaryCall) => Predicate;

/**
 * The definition of a primary: a test, action or option of the expression, such as `-name`. It takes one argument for
 * each word in `value` (two for `FILE FORMAT`), or a whole command if `commandEnd` is set.
 */
export interface Primary extends Keyword {
  readonly help: string;
  /** The name shown in help when several primaries share one row, such as `-newerXY` for `-newerma` and `-newercm`. */
  readonly listedAs?: string;
  /** The terminators that may end the command. Set only for primaries that take a command, such as `-exec`. */
  readonly commandEnd?: ';' | '; or {} +';
  /**
   * True for an option such as `-maxdepth`, which applies to the whole search wherever it appears in the expression.
   */
  readonly isGlobal?: true;
  readonly compile: Compiler;
}

export type Primaries = Readonly<Record<string, Primary>>;

/**
 * Makes the compiler for an action, such as `-exec`. Using an action turns off the default `-print`. The action counts
 * as true unless its function returns `false`.
 */
export function action(prepare: (call: PrimaryCall) => (file: Candidate) => unknown): Compiler {
  return (call) => {
    call.plan.hasAction = true;
    const act = prepare(call);
    return (file) => act(file) !== false;
  };
}

/** Prints a warning about valid but suspicious usage, if `-warn` came earlier in the expression. */
export function warnIfEnabled({ name, plan }: PrimaryCall, advice: string): void {
  if (plan.warns) plan.context.warn(`${name}: ${advice}`);
}
