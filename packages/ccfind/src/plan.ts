import type { Context } from '@tools/core/cli';
import type { Dialect } from '@tools/core/pattern';
import type { Owners } from '@tools/core/stat';
import type { Candidate } from './gather/candidate.ts';
import type { Printer } from './print/printer.ts';

export type Follow = 'never' | 'operands' | 'always';

export type Predicate = (file: Candidate) => boolean;

/** What the expression says about the search as a whole. Its primaries fill it in as they are read. */
export class Plan {
  minDepth = 0;
  maxDepth = Number.POSITIVE_INFINITY;
  /** Whether a directory comes after its contents. */
  contentsFirst = false;
  staysOnDevice = false;
  dialect: Dialect = 'emacs';
  /** Without one, what the expression is true of is printed. */
  hasAction = false;
  formats = false;
  deletes = false;
  executes = false;
  hasQuit = false;
  /** Work left over for the end, such as a last batch for `-exec`. */
  readonly finalizers: Array<() => void> = [];
  readonly startTime: bigint;

  constructor(
    readonly context: Context,
    readonly follow: Follow,
    readonly owners: Owners,
    readonly printer: Printer,
  ) {
    this.startTime = context.host.now();
  }
}
