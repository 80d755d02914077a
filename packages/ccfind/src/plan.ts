import type { ByteString } from '@tools/core/bytes';
import type { Context } from '@tools/core/cli';
import { type FileInfo, type Owners, statPath, statTargetOrLink } from '@tools/core/stat';
import type { Candidate } from './gather/candidate.ts';
import type { Outputs } from './print/outputs.ts';
import { DEFAULT_SYNTAX, type Syntax } from './regex/syntaxes.ts';

export type Follow = 'never' | 'operands' | 'always';

export type Predicate = (file: Candidate) => boolean;

/**
 * The values that tests such as `-mtime` and `-newer` compare files against. The main thread reads them once, so that
 * all threads use the same values.
 */
export interface Snapshot {
  /** The time at which ccfind started, in nanoseconds since 1970. */
  readonly start: bigint;
  /** The cached `stat` result for each FILE argument of `-newer`, `-samefile` and similar tests. */
  readonly references: Map<string, FileInfo>;
}

/**
 * The settings of the whole search. Parts of the expression, such as `-maxdepth` and `-delete`, fill them in as they
 * are parsed.
 */
export class Plan {
  /** The FILE of `-files0-from`, which lists the starting points. Undefined if they come from the command line. */
  rootList: ByteString | undefined;
  minDepth = 0;
  maxDepth = Number.POSITIVE_INFINITY;
  /** True if a directory is evaluated after its contents (`-depth` or `-delete`). */
  contentsFirst = false;
  staysOnDevice = false;
  /** True if a file that disappears during the search is not reported as an error (`-ignore_readdir_race`). */
  ignoresRaces = false;
  syntax: Syntax = DEFAULT_SYNTAX;
  /** True if file ages are measured from the end of today (`-daystart`) instead of from the time ccfind started. */
  countsCalendarDays = false;
  warns = false;
  /** True if the expression has an action such as `-print` or `-exec`. If it has none, matching files are printed. */
  hasAction = false;
  /**
   * The name of an action with its own output format, such as `-printf`. It is an error to combine one with `--json`.
   */
  formattingAction: string | undefined;
  /** Formats one line for `-ls` and `-fls`. They share this function so that they share its column widths. */
  listing: ((file: Candidate) => ByteString) | undefined;
  deletes = false;
  /** True if the search may modify files, because it has `-delete` or runs a command. */
  changesFiles = false;
  /** True if `-ok` or `-okdir` will read the user's answers from standard input. */
  prompts = false;
  /** True if `-files0-from` reads its list of starting points from standard input. */
  readsListFromStdin = false;
  /**
   * True if the expression needs nothing from `stat` but the size, which allows a cheaper call. It is false with
   * `-delete` or `-exec`, because later tests then need the full result from before the file was changed.
   */
  needsOnlySize = false;
  /** Callbacks run on each file before the expression. `-execdir ... +` uses one to notice a change of directory. */
  readonly observers: Array<(file: Candidate) => void> = [];
  /** Callbacks run after the search ends. `-exec ... +` uses one to run its command on the remaining paths. */
  readonly finalizers: Array<() => void> = [];

  constructor(
    readonly context: Context,
    public follow: Follow,
    readonly owners: Owners,
    readonly outputs: Outputs,
    readonly snapshot: Snapshot,
  ) {}

  /**
   * True if the search must run on one thread, because an action modifies files, writes to a file, or prints `-ls`
   * lines, whose column widths depend on earlier lines.
   */
  get isSequential(): boolean {
    return this.changesFiles || this.outputs.hasFiles || this.listing !== undefined;
  }

  /**
   * Returns the `stat` result for the FILE argument of a test such as `-newer`, and exits if `stat` fails. A symbolic
   * link is followed only if `-H`, `-L` or `-follow` came earlier on the command line.
   */
  reference(path: ByteString): FileInfo {
    const { references } = this.snapshot;
    const key = `${this.follow} ${path}`;
    const stat = (): FileInfo => (this.follow === 'never' ? statPath(path, false) : statTargetOrLink(path));
    const info = references.get(key) ?? this.context.orExit(path, stat);
    references.set(key, info);
    return info;
  }
}
