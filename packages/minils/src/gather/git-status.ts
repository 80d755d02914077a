import { basename, dirname, posix, relative, sep } from 'node:path';
import type { Repositories, Repository } from '@tools/core/git';
import { attempt, type ByteString } from '@tools/core/io';
import { realPath } from '@tools/core/stat';

const [CLEAN, UNTRACKED, IGNORED] = ['--', '??', '!!'];
/** A folder shows the most pressing letter among its contents; these rise from least to most. */
const URGENCY = '-?ADTMU';
const STATUS_FLAGS = [
  ...['--porcelain', '-z', '--no-renames', '--ignored=matching', '--untracked-files=all'],
  // Looking into a submodule would run git under that one's settings.
  '--ignore-submodules=dirty',
];

type StatusLookup = (path: ByteString) => string | undefined;

/** The git status of files, from one `git status` for each repository that the listing enters. */
export class GitStatuses {
  private readonly lookups = new Map<Repository, StatusLookup>();

  constructor(private readonly repositories: Repositories) {}

  /** A folder is asked about itself, since it may be the top of a repository. */
  of(path: ByteString, isFolder: boolean): string | undefined {
    return isFolder ? this.within(path)('.') : this.within(dirname(path))(basename(path));
  }

  /** Looks up the names in one folder. Outside a repository they have no status. */
  within(folder: ByteString): StatusLookup {
    const real = attempt(() => realPath(folder));
    const repository = real && this.repositories.around(real);
    if (!repository) return () => undefined;
    const lookUp = this.lookups.get(repository) ?? this.load(repository);
    this.lookups.set(repository, lookUp);
    const prefix = relative(repository.location.root, real).replaceAll(sep, '/');
    return (name) => lookUp(posix.join(prefix, name));
  }

  private load(repository: Repository): StatusLookup {
    try {
      const lookUp = parseStatus(repository.git('status', ...STATUS_FLAGS), repository);
      return (path) => (path === '..' ? undefined : lookUp(path));
    } catch (error) {
      this.repositories.warn(repository.location.root, 'no git status', error);
      return () => undefined;
    }
  }
}

function parseStatus(porcelain: ByteString, repository: Repository): (path: ByteString) => string {
  const statuses = new Map<ByteString, string>();
  const holdIgnored = new Set<ByteString>();
  for (const line of porcelain.split('\0').filter(Boolean)) {
    const status = line.slice(0, 2).replaceAll(' ', '-');
    const path = line.slice(3).replace(/\/$/, '');
    statuses.set(path, combine(statuses.get(path), status));
    for (let directory = path; directory !== '.'; ) {
      directory = posix.dirname(directory);
      if (status === IGNORED) holdIgnored.add(directory);
      else statuses.set(directory, combine(statuses.get(directory), status));
    }
  }

  /** Directories that are untracked or ignored as a whole. What git does not list in them is like them. */
  const wholes = new Map<ByteString, string>();
  for (const directory of holdIgnored) if (!statuses.has(directory)) wholes.set(directory, IGNORED);
  for (const [path, status] of statuses) if (status === IGNORED || status === UNTRACKED) wholes.set(path, status);
  for (const path of wholes.keys()) if (path === '.' || repository.tracksBelow(path)) wholes.delete(path);

  const inherited = (path: ByteString): string =>
    path === '.' ? CLEAN : (wholes.get(path) ?? inherited(posix.dirname(path)));
  return (path) => statuses.get(path) ?? inherited(path);
}

function combine(a: string | undefined, b: string): string {
  if (a === undefined || a === b) return b;
  // Beside tracked changes, an untracked file is a change in the work tree only.
  const [first, second] = [a, b].map((status) => (status === UNTRACKED ? '-?' : status)) as [string, string];
  const pick = (side: number): string =>
    URGENCY.charAt(Math.max(URGENCY.indexOf(first.charAt(side)), URGENCY.indexOf(second.charAt(side))));
  return pick(0) + pick(1);
}
