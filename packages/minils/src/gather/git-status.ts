/**
 * Finds the two-letter git status of each entry for `--git`.
 *
 * `git status` normally runs once for each repository, and its output becomes a table of statuses by path. A path whose
 * status needs more git commands (a submodule, or some untracked directories) is marked `UNRESOLVED` in the table, and
 * those commands run only if the path is actually listed.
 */

import { type ByteString, b } from '@tools/core/bytes';
import { memoize } from '@tools/core/cache';
import { comparableName, isTracked, type Repositories, type Repository } from '@tools/core/git';
import { attempt } from '@tools/core/io';
import { baseName, joinPath, parentOf, pathBelow, withSlashes } from '@tools/core/path';
import { realPath } from '@tools/core/stat';
import {
  type Change,
  CLEAN,
  combine,
  IGNORED,
  parsePorcelain,
  type Statuses,
  statusIn,
  toStatuses,
  UNRESOLVED,
  UNTRACKED,
} from './porcelain.ts';
import { fromSharedTable, type SharedTable, type StatusTable, toSharedTable } from './status-table.ts';
import { findSubmodules, type Submodule } from './submodules.ts';

const STATUS_FLAGS = [
  ...['--porcelain', '-z', '--no-renames', '--ignored=matching'],
  // Stop git from looking inside submodules, because a submodule's own config could make git run a program. Instead we
  // run `git status` separately in each submodule, with such settings disabled.
  '--ignore-submodules=dirty',
];
const MODIFIED = '-M';

/** Looks up the git status of the entries of one directory. */
export interface StatusLookup {
  of(name: ByteString): string | undefined;
  /** Returns the repository's status table in shared memory, to pass to the tasks that list the subdirectories. */
  share(): SharedTable;
}

/** The results of `git status` and the list of submodules, for one repository. */
interface WorkTree {
  readonly changes: readonly Change[];
  readonly submodules: readonly Submodule[];
  /** Maps each submodule's path, and each directory above one, to the submodules at or below that path. */
  readonly submodulesWithin: ReadonlyMap<ByteString, readonly Submodule[]>;
  /** Statuses from `git status --untracked-files=normal`, which is fast because it skips untracked directories. */
  readonly normalStatuses: Statuses;
  /**
   * Statuses from the slower `git status --untracked-files=all`. They are rarely needed, so are loaded on first use.
   */
  allStatuses?: Statuses;
}

/** Provides git statuses, running `git status` in each repository or submodule only when a listed entry needs it. */
export class GitStatuses {
  /** Runs `git status` in a repository and caches the result. The result is undefined if git failed. */
  private readonly workTreeOf = memoize((repository: Repository) =>
    this.tryGit(repository, () => readWorkTree(repository, this.repositories)),
  );
  /** This thread's cache of status tables, keyed by the repository's root directory. */
  private readonly tables = new Map<ByteString, StatusTable | undefined>();
  private readonly share = memoize(toSharedTable);

  constructor(private readonly repositories: Repositories) {}

  /**
   * Returns the status of `path`, or undefined outside a repository. A directory is looked up as `.` inside itself, not
   * in its parent, because it may be the root of a repository.
   */
  of(path: ByteString, isDirectory: boolean): string | undefined {
    const { platform } = this.repositories.context;
    return isDirectory
      ? this.within(path)?.of('.')
      : this.within(parentOf(path, platform))?.of(baseName(path, platform));
  }

  /**
   * Returns the status of a directory named on the command line with `-d`.
   *
   * A submodule with no changes of its own can still be modified (`-M`) in its parent repository, if a different commit
   * is checked out. So the status of a clean submodule is looked up in the parent.
   */
  ofDirectoryOperand(directory: ByteString): string | undefined {
    const own = this.of(directory, true);
    const { platform } = this.repositories.context;
    const real = own === CLEAN ? attempt(() => realPath(directory)) : undefined;
    const parent = real && this.repositories.at(real) && this.repositories.containing(parentOf(real, platform));
    if (!parent) return own;
    const path = withSlashes(pathBelow(parent.location.root, real, platform), platform);
    return this.tryGit(parent, () => isTracked(parent.trackedPaths(), path)) ? this.of(real, false) : own;
  }

  /**
   * Returns an object that looks up the git status of each entry in `directory`. Returns undefined outside a
   * repository, or if git failed.
   *
   * `shared` holds the statuses already read for the parent directory. If both directories are in the same repository,
   * git is not run again.
   */
  within(directory: ByteString, shared?: SharedTable): StatusLookup | undefined {
    const real = attempt(() => realPath(directory));
    const repository = real && this.repositories.containing(real);
    if (!repository) return undefined;
    const { root } = repository.location;
    const inherited = shared?.root === root ? shared : undefined;
    if (!this.tables.has(root))
      this.tables.set(root, inherited ? fromSharedTable(inherited) : this.tableOf(repository));
    const table = this.tables.get(root);
    if (!table) return undefined;
    const { platform } = this.repositories.context;
    const prefix = withSlashes(pathBelow(root, real, platform), platform);
    const of = (name: ByteString): string | undefined => {
      const path = comparableName(pathOf(prefix, name), table.nameSettings);
      const status = path === '..' ? undefined : statusIn(table.statuses, path);
      return status === UNRESOLVED ? this.resolveStatus(path, repository) : status;
    };
    return { of, share: () => inherited ?? this.share(table) };
  }

  private tableOf(repository: Repository): StatusTable | undefined {
    const tree = this.workTreeOf(repository);
    if (!tree) return undefined;
    const statuses = tree.submodules.length > 0 ? new Map(tree.normalStatuses) : tree.normalStatuses;
    for (const path of tree.submodulesWithin.keys()) statuses.set(path, UNRESOLVED);
    return { root: repository.location.root, nameSettings: repository.nameSettings, statuses };
  }

  /** Works out the status of a path that the status table marks `UNRESOLVED`, running more git commands as needed. */
  private resolveStatus(path: ByteString, repository: Repository): string {
    const tree = this.workTreeOf(repository) as WorkTree;
    const status = statusIn(tree.normalStatuses, path);
    if (status === UNRESOLVED) {
      tree.allStatuses ??=
        this.tryGit(repository, () => toStatuses(readChanges(repository, 'all'), repository)) ?? tree.normalStatuses;
      const full = statusIn(tree.allStatuses, path);
      return full === UNRESOLVED ? UNTRACKED : full;
    }
    const hasDirtySubmodule = tree.submodulesWithin.get(path)?.some((submodule) => this.isDirty(submodule, true));
    return hasDirtySubmodule ? combine(status, MODIFIED) : status;
  }

  /** Returns true if a submodule, or one nested in it, has uncommitted changes that `git status` would report. */
  private isDirty({ repository, ignore }: Submodule, wantsUntracked: boolean): boolean {
    const tree = repository && ignore !== 'all' && ignore !== 'dirty' ? this.workTreeOf(repository) : undefined;
    if (!tree) return false;
    const hidesUntracked = ignore === 'untracked' || repository?.setting(b`status.showuntrackedfiles`) === b`no`;
    const countsUntracked = wantsUntracked && !hidesUntracked;
    return (
      tree.changes.some(({ status }) => status !== IGNORED && (status !== UNTRACKED || countsUntracked)) ||
      tree.submodules.some((inner) => this.isDirty(inner, countsUntracked))
    );
  }

  private tryGit<Result>(repository: Repository, action: () => Result): Result | undefined {
    return this.repositories.orWarn(repository.location.root, 'no git status', action);
  }
}

function readWorkTree(repository: Repository, repositories: Repositories): WorkTree {
  const reported = readChanges(repository, 'normal');
  const submodules = findSubmodules(repository, repositories);
  // A user can set `submodule.NAME.ignore = all` to hide a submodule's new commits. Git still reports them to us,
  // because we pass `--ignore-submodules=dirty`, so remove them here.
  const ignoredPaths = new Set(submodules.flatMap(({ path, ignore }) => (ignore === 'all' ? path : [])));
  const changes = reported.filter(({ status, path }) => !(status === MODIFIED && ignoredPaths.has(path)));
  const submodulesWithin = new Map<ByteString, Submodule[]>();
  for (const submodule of submodules) {
    const names = submodule.path.split('/');
    for (let depth = 0; depth <= names.length; depth++) {
      const path = names.slice(0, depth).join('/') || '.';
      if (!submodulesWithin.has(path)) submodulesWithin.set(path, []);
      submodulesWithin.get(path)?.push(submodule);
    }
  }
  return { changes, submodules, submodulesWithin, normalStatuses: toStatuses(changes, repository) };
}

function readChanges(repository: Repository, untracked: 'normal' | 'all'): Change[] {
  return parsePorcelain(repository.git('status', ...STATUS_FLAGS, `--untracked-files=${untracked}`), repository);
}

/** Returns an entry's path from the repository's root: `src` and `a.ts` give `src/a.ts`. The root itself is `.`. */
function pathOf(directory: ByteString, name: ByteString): ByteString {
  if (name === '.') return directory || '.';
  return name === '..' && directory !== '' ? parentOf(directory, 'linux') : joinPath(directory, name, 'linux');
}
