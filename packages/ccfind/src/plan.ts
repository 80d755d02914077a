import type { ByteString } from '@tools/core/bytes';
import type { Context } from '@tools/core/cli';
import { type FileInfo, type Owners, statPath, statTargetOrLink } from '@tools/core/stat';
import type { Candidate } from './gather/candidate.ts';
import type { Outputs } from './print/outputs.ts';
import { DEFAULT_SYNTAX, type Syntax } from './regex/syntaxes.ts';

export type Follow = 'never' | 'operands' | 'always';

export type Predicate = (file: Candidate) => boolean;

/** What files are compared with. Each part is taken once, by the main thread. */
export interface Snapshot {
  readonly start: bigint;
  /** The files that `-newer`, `-samefile` and their kin name. */
  readonly references: Map<string, FileInfo>;
}

/** What the expression says about the search as a whole. Its primaries fill it in as they are read. */
export class Plan {
  /** The file that names the starting points, in the place of operands. */
  rootList: ByteString | undefined;
  minDepth = 0;
  maxDepth = Number.POSITIVE_INFINITY;
  /** Whether a directory comes after its contents. */
  contentsFirst = false;
  staysOnDevice = false;
  /** Whether a file may vanish, once its directory has been read, without that being an error. */
  ignoresRaces = false;
  syntax: Syntax = DEFAULT_SYNTAX;
  /** Whether ages count back from the end of today, and not from the start of the run. */
  countsCalendarDays = false;
  warns = false;
  /** Without one, what the expression is true of is printed. */
  hasAction = false;
  /** An action that prints in a layout of its own, such as `-printf`. */
  formatter: string | undefined;
  /** Makes the lines of `-ls` and `-fls`, whose columns widen as they go. */
  listing: ((file: Candidate) => ByteString) | undefined;
  deletes = false;
  /** By `-delete`, or perhaps by a command. */
  changesFiles = false;
  /** Whether answers are read from standard input. */
  prompts = false;
  /** Whether standard input holds the `rootList`. */
  readsListFromStdin = false;
  /** Whether a size is all that is wanted of `stat`. Otherwise one call, before any change, has to serve for the rest too. */
  needsOnlySize = false;
  /** Told of each file before the expression is, as a batch of `-execdir` must be. */
  readonly observers: Array<(file: Candidate) => void> = [];
  /** Work left over for the end, such as a last batch for `-exec`. */
  readonly finalizers: Array<() => void> = [];

  constructor(
    readonly context: Context,
    public follow: Follow,
    readonly owners: Owners,
    readonly outputs: Outputs,
    readonly snapshot: Snapshot,
  ) {}

  /** Whether an action builds on those for earlier files: it changes files, writes to one, or widens the columns of `-ls`. */
  get isSequential(): boolean {
    return this.changesFiles || this.outputs.hasFiles || this.listing !== undefined;
  }

  /** A file that a test names. A link is followed if that has been asked for by now. */
  reference(path: ByteString): FileInfo {
    const { references } = this.snapshot;
    const key = `${this.follow} ${path}`;
    const examine = (): FileInfo => (this.follow === 'never' ? statPath(path, false) : statTargetOrLink(path));
    const info = references.get(key) ?? this.context.orExit(path, examine);
    references.set(key, info);
    return info;
  }
}
