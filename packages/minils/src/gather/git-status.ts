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
  UNCLEAR,
  UNTRACKED,
} from './porcelain.ts';
import { fromSharedTable, type SharedTable, type StatusTable, toSharedTable } from './status-table.ts';
import { findSubmodules, type Submodule } from './submodules.ts';

const STATUS_FLAGS = [
  ...['--porcelain', '-z', '--no-renames', '--ignored=matching'],
  // Git would look into a submodule under that one's own settings, which can name programs. So each is asked by itself.
  '--ignore-submodules=dirty',
];
const MODIFIED = '-M';

/** The statuses of the names in one directory. */
export interface StatusLookup {
  of(name: ByteString): string | undefined;
  /** The repository's statuses, for the tasks that list the directory's subdirectories. */
  share(): SharedTable;
}

/** What git has said of one repository. */
interface WorkTree {
  readonly changes: readonly Change[];
  readonly submodules: readonly Submodule[];
  /** The submodules at or below each path. */
  readonly submodulesWithin: ReadonlyMap<ByteString, readonly Submodule[]>;
  /** From `--untracked-files=normal`, which is quick since it does not list what an untracked directory holds. */
  readonly brief: Statuses;
  /** From `--untracked-files=all`. It is seldom needed, so git is asked on first use. */
  full?: Statuses;
}

/** The git status of files, from `git status` in each repository that the listing enters or has a submodule in view. */
export class GitStatuses {
  /** Undefined for a repository that git has refused. */
  private readonly workTreeOf = memoize((repository: Repository) =>
    this.ask(repository, () => readWorkTree(repository, this.repositories)),
  );
  /** The statuses that this thread has read, by the repository's root. */
  private readonly tables = new Map<ByteString, StatusTable | undefined>();
  private readonly share = memoize(toSharedTable);

  constructor(private readonly repositories: Repositories) {}

  /** A directory is asked about itself, since it may be the top of a repository. */
  of(path: ByteString, isDirectory: boolean): string | undefined {
    const { platform } = this.repositories.context;
    return isDirectory
      ? this.within(path)?.of('.')
      : this.within(parentOf(path, platform))?.of(baseName(path, platform));
  }

  /** The status of a directory under -d. A submodule that is clean in itself may have commits that its parent lacks. */
  ofWhole(directory: ByteString): string | undefined {
    const own = this.of(directory, true);
    const { platform } = this.repositories.context;
    const real = own === CLEAN ? attempt(() => realPath(directory)) : undefined;
    const parent = real && this.repositories.at(real) && this.repositories.containing(parentOf(real, platform));
    if (!parent) return own;
    const path = withSlashes(pathBelow(parent.location.root, real, platform), platform);
    return this.ask(parent, () => isTracked(parent.trackedPaths(), path)) ? this.of(real, false) : own;
  }

  /** Undefined outside a repository, and in one that git has refused. `shared` is from the directory's parent. */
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
      return status === UNCLEAR ? this.askAbout(path, repository) : status;
    };
    return { of, share: () => inherited ?? this.share(table) };
  }

  private tableOf(repository: Repository): StatusTable | undefined {
    const tree = this.workTreeOf(repository);
    if (!tree) return undefined;
    const statuses = tree.submodules.length > 0 ? new Map(tree.brief) : tree.brief;
    for (const path of tree.submodulesWithin.keys()) statuses.set(path, UNCLEAR);
    return { root: repository.location.root, nameSettings: repository.nameSettings, statuses };
  }

  /** The status of a path that is `UNCLEAR` in its repository's table. */
  private askAbout(path: ByteString, repository: Repository): string {
    const tree = this.workTreeOf(repository) as WorkTree;
    const status = statusIn(tree.brief, path);
    if (status === UNCLEAR) {
      tree.full ??= this.ask(repository, () => toStatuses(readChanges(repository, 'all'), repository)) ?? tree.brief;
      const full = statusIn(tree.full, path);
      return full === UNCLEAR ? UNTRACKED : full;
    }
    const hasEditedSubmodule = tree.submodulesWithin.get(path)?.some((submodule) => this.isEdited(submodule, true));
    return hasEditedSubmodule ? combine(status, MODIFIED) : status;
  }

  /** Whether a submodule, or one within it, has changes in its index or work tree that git would report. */
  private isEdited({ repository, ignore }: Submodule, wantsUntracked: boolean): boolean {
    const tree = repository && ignore !== 'all' && ignore !== 'dirty' ? this.workTreeOf(repository) : undefined;
    if (!tree) return false;
    const hidesUntracked = ignore === 'untracked' || repository?.setting(b`status.showuntrackedfiles`) === b`no`;
    const countsUntracked = wantsUntracked && !hidesUntracked;
    return (
      tree.changes.some(({ status }) => status !== IGNORED && (status !== UNTRACKED || countsUntracked)) ||
      tree.submodules.some((inner) => this.isEdited(inner, countsUntracked))
    );
  }

  private ask<Answer>(repository: Repository, question: () => Answer): Answer | undefined {
    return this.repositories.orWarn(repository.location.root, 'no git status', question);
  }
}

function readWorkTree(repository: Repository, repositories: Repositories): WorkTree {
  const reported = readChanges(repository, 'normal');
  const submodules = findSubmodules(repository, repositories);
  // STATUS_FLAGS overrule `ignore = all`, under which git does not report a submodule's new commits.
  const overlooked = new Set(submodules.flatMap(({ path, ignore }) => (ignore === 'all' ? path : [])));
  const changes = reported.filter(({ status, path }) => !(status === MODIFIED && overlooked.has(path)));
  const submodulesWithin = new Map<ByteString, Submodule[]>();
  for (const submodule of submodules) {
    const names = submodule.path.split('/');
    for (let depth = 0; depth <= names.length; depth++) {
      const path = names.slice(0, depth).join('/') || '.';
      if (!submodulesWithin.has(path)) submodulesWithin.set(path, []);
      submodulesWithin.get(path)?.push(submodule);
    }
  }
  return { changes, submodules, submodulesWithin, brief: toStatuses(changes, repository) };
}

function readChanges(repository: Repository, untracked: 'normal' | 'all'): Change[] {
  return parsePorcelain(repository.git('status', ...STATUS_FLAGS, `--untracked-files=${untracked}`), repository);
}

/** As git writes it: from the root, which is itself `.`. */
function pathOf(directory: ByteString, name: ByteString): ByteString {
  if (name === '.') return directory || '.';
  return name === '..' && directory !== '' ? parentOf(directory, 'linux') : joinPath(directory, name, 'linux');
}
