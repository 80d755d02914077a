import type { ByteString } from '@tools/core/bytes';
import type { Repositories, Repository } from '@tools/core/git';
import { attempt } from '@tools/core/io';
import { baseName, joinPath, parentOf, pathBelow, withSlashes } from '@tools/core/path';
import { realPath } from '@tools/core/stat';

const [CLEAN, UNTRACKED, IGNORED] = ['--', '??', '!!'];
/** A directory shows the most pressing letter among its contents; these rise from least to most. */
const URGENCY = '-?ADTMU';
const STATUS_FLAGS = [
  ...['--porcelain', '-z', '--no-renames', '--ignored=matching'],
  // Looking into a submodule would run git under that one's settings.
  '--ignore-submodules=dirty',
];

type StatusLookup = (path: ByteString) => string | undefined;

interface Summary {
  readonly statuses: Map<ByteString, string>;
  /** Untracked and ignored directories, whose contents git does not list. */
  readonly wholes: Map<ByteString, string>;
  readonly holdIgnored: Set<ByteString>;
}

interface Statuses {
  of(path: ByteString): string;
  /** Directories within an untracked one that hold ignored files, and perhaps nothing else. */
  readonly unclear: ReadonlySet<ByteString>;
}

/** The git status of files, from `git status` in each repository that the listing enters. */
export class GitStatuses {
  private readonly lookups = new Map<Repository, StatusLookup>();

  constructor(private readonly repositories: Repositories) {}

  /** A directory is asked about itself, since it may be the top of a repository. */
  of(path: ByteString, isDirectory: boolean): string | undefined {
    const { platform } = this.repositories.context;
    return isDirectory ? this.within(path)('.') : this.within(parentOf(path, platform))(baseName(path, platform));
  }

  /** Looks up the names in one directory. Outside a repository they have no status. */
  within(directory: ByteString): StatusLookup {
    const real = attempt(() => realPath(directory));
    const repository = real && this.repositories.around(real);
    if (!repository) return () => undefined;
    const lookUp = this.lookups.get(repository) ?? this.load(repository);
    this.lookups.set(repository, lookUp);
    const { platform } = this.repositories.context;
    const prefix = withSlashes(pathBelow(repository.location.root, real, platform), platform);
    return (name) => lookUp(pathOf(prefix, name));
  }

  /** Git is quicker if it need not list all that an untracked directory holds, and that is seldom needed. */
  private load(repository: Repository): StatusLookup {
    const brief = this.read(repository, 'normal');
    let full: Statuses | undefined;
    return (path) => {
      if (path === '..' || !brief) return undefined;
      if (!brief.unclear.has(path)) return brief.of(path);
      full ??= this.read(repository, 'all') ?? brief;
      return full.of(path);
    };
  }

  private read(repository: Repository, untracked: 'normal' | 'all'): Statuses | undefined {
    try {
      return parseStatus(repository.git('status', ...STATUS_FLAGS, `--untracked-files=${untracked}`), repository);
    } catch (error) {
      this.repositories.warn(repository.location.root, 'no git status', error);
      return undefined;
    }
  }
}

/** As git writes it: from the root, which is itself `.`. */
function pathOf(directory: ByteString, name: ByteString): ByteString {
  if (name === '.') return directory || '.';
  return name === '..' && directory !== '' ? parent(directory) : joinPath(directory, name, 'linux');
}

function parent(path: ByteString): ByteString {
  return parentOf(path, 'linux');
}

function parseStatus(porcelain: ByteString, repository: Repository): Statuses {
  const { statuses, wholes, holdIgnored } = summarize(porcelain);
  const inherited = (path: ByteString): string =>
    path === '.' ? CLEAN : (wholes.get(path) ?? inherited(parent(path)));

  const unclear = new Set<ByteString>();
  for (const path of holdIgnored) {
    if (path === '.' || statuses.has(path)) continue;
    if (inherited(path) === UNTRACKED) unclear.add(path);
    else if (!repository.tracksBelow(path)) statuses.set(path, IGNORED);
  }
  return { of: (path) => statuses.get(path) ?? inherited(path), unclear };
}

/** Passes each status up to the directories above its file. */
function summarize(porcelain: ByteString): Summary {
  const summary: Summary = { statuses: new Map(), wholes: new Map(), holdIgnored: new Set() };
  const { statuses, wholes, holdIgnored } = summary;
  for (const line of porcelain.split('\0').filter(Boolean)) {
    const status = line.slice(0, 2).replaceAll(' ', '-');
    let path = line.slice(3).replace(/\/$/, '');
    if (line.endsWith('/')) wholes.set(path, status);
    statuses.set(path, combine(statuses.get(path), status));
    while (path !== '.') {
      path = parent(path);
      if (status === IGNORED) holdIgnored.add(path);
      else statuses.set(path, combine(statuses.get(path), status));
    }
  }
  return summary;
}

function combine(a: string | undefined, b: string): string {
  if (a === undefined || a === b) return b;
  // Beside tracked changes, an untracked file is a change in the work tree only.
  const [first, second] = [a, b].map((status) => (status === UNTRACKED ? '-?' : status)) as [string, string];
  const pick = (side: number): string =>
    URGENCY.charAt(Math.max(URGENCY.indexOf(first.charAt(side)), URGENCY.indexOf(second.charAt(side))));
  return pick(0) + pick(1);
}
