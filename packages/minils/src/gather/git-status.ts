import { basename, dirname, posix, relative, sep } from 'node:path';
import type { Context } from '@tools/core/cli';
import { attempt, type ByteString, reasonFor } from '@tools/core/io';
import { findRepositoryRoot, realPath } from '@tools/core/stat';
import { runGitStatus } from './git-command.ts';

const [CLEAN, UNTRACKED, IGNORED] = ['--', '??', '!!'];
/** A folder shows the most pressing letter among its contents; these rise from least to most. */
const URGENCY = '-?ADTMU';

type StatusLookup = (path: ByteString) => string | undefined;

/** The git status of files, from one `git status` for each repository that the listing enters. */
export class GitStatuses {
  private readonly repositories = new Map<ByteString, StatusLookup>();

  constructor(private readonly context: Context) {}

  /** A folder is asked about itself, since it may be the top of a repository. */
  of(path: ByteString, isFolder: boolean): string | undefined {
    return isFolder ? this.within(path)('.') : this.within(dirname(path))(basename(path));
  }

  /** Looks up the names in one folder. Outside a repository they have no status. */
  within(folder: ByteString): StatusLookup {
    const real = attempt(() => realPath(folder));
    const root = real && findRepositoryRoot(real);
    if (!root) return () => undefined;
    const lookUp = this.repositories.get(root) ?? this.load(root);
    this.repositories.set(root, lookUp);
    const prefix = relative(root, real).replaceAll(sep, '/');
    return (name) => lookUp(posix.join(prefix, name));
  }

  private load(root: ByteString): StatusLookup {
    try {
      return parseStatus(runGitStatus(root, this.context));
    } catch (error) {
      this.context.warn(`${this.context.quote(root)}: no git status: ${reasonFor(error)}`);
      return () => undefined;
    }
  }
}

function parseStatus(porcelain: ByteString): StatusLookup {
  const statuses = new Map<ByteString, string>();
  /** Untracked and ignored folders, whose contents git does not list. */
  const wholeFolders = new Map<ByteString, string>();
  for (const line of porcelain.split('\0').filter(Boolean)) {
    const status = line.slice(0, 2).replaceAll(' ', '-');
    let path = line.slice(3).replace(/\/$/, '');
    if (line.endsWith('/')) wholeFolders.set(path, status);
    statuses.set(path, combine(statuses.get(path), status));
    while (status !== IGNORED && path !== '.') {
      path = posix.dirname(path);
      statuses.set(path, combine(statuses.get(path), status));
    }
  }
  const inherited = (path: ByteString): string =>
    path === '.' ? CLEAN : (wholeFolders.get(path) ?? inherited(posix.dirname(path)));
  return (path) => (path === '..' ? undefined : (statuses.get(path) ?? inherited(path)));
}

function combine(a: string | undefined, b: string): string {
  if (a === undefined || a === b) return b;
  // Beside tracked changes, an untracked file is a change in the work tree only.
  const [first, second] = [a, b].map((status) => (status === UNTRACKED ? '-?' : status)) as [string, string];
  const pick = (side: number): string =>
    URGENCY.charAt(Math.max(URGENCY.indexOf(first.charAt(side)), URGENCY.indexOf(second.charAt(side))));
  return pick(0) + pick(1);
}
