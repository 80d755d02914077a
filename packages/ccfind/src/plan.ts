import type { ByteString } from '@tools/core/bytes';
import type { Context } from '@tools/core/cli';
import type { Dialect } from '@tools/core/pattern';
import type { Owners } from '@tools/core/stat';
import type { Candidate } from './gather/candidate.ts';
import type { Printer } from './print/printer.ts';

export type Follow = 'never' | 'operands' | 'always';

export type Predicate = (file: Candidate) => boolean;

/** What files' times are compared with. Each is taken once, by the main thread. */
export interface Times {
  readonly start: bigint;
  /** When the files that `-newer` and its kin name were modified. */
  readonly references: Map<ByteString, bigint>;
}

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
  /** By `-delete`, or perhaps by a command. */
  changesFiles = false;
  /** Whether a size is all that is wanted of `stat`. Otherwise one call, before any change, has to serve for the rest too. */
  needsOnlySize = false;
  hasQuit = false;
  /** Work left over for the end, such as a last batch for `-exec`. */
  readonly finalizers: Array<() => void> = [];

  constructor(
    readonly context: Context,
    readonly follow: Follow,
    readonly owners: Owners,
    readonly printer: Printer,
    readonly times: Times,
  ) {}
}
