/** Turns the output of `git status --porcelain -z` into two letters for each file, and for each directory above one. */
import type { ByteString } from '@tools/core/bytes';
import { hasTrackedFiles, type Repository } from '@tools/core/git';
import { parentOf } from '@tools/core/path';

export const [CLEAN, UNTRACKED, IGNORED] = ['--', '??', '!!'];
/** A directory shows the most pressing letter among its contents; these rise from least to most. */
const URGENCY = '-?ADTMU';

/** One record of `git status`. The path is a `Repository.keyOf`, and ends in a slash if it is a whole directory. */
export interface Change {
  readonly status: string;
  readonly path: ByteString;
}

/** Statuses by path. An untracked or ignored directory, whose contents git does not list, also has a key with a slash. */
export type Statuses = Map<ByteString, string>;

/** Stands for a status that takes another run of git: for example, an untracked directory may hold only ignored files. */
export const UNCLEAR = '';

export function parsePorcelain(porcelain: ByteString, repository: Repository): Change[] {
  return porcelain
    .split('\0')
    .filter(Boolean)
    .map((record) => ({ status: record.slice(0, 2).replaceAll(' ', '-'), path: repository.keyOf(record.slice(3)) }));
}

function parent(path: ByteString): ByteString {
  return parentOf(path, 'linux');
}

export function statusIn(statuses: Statuses, path: ByteString): string {
  return statuses.get(path) ?? inherited(statuses, path);
}

function inherited(statuses: Statuses, path: ByteString): string {
  return path === '.' ? CLEAN : (statuses.get(path.concat('/')) ?? inherited(statuses, parent(path)));
}

export function toStatuses(changes: readonly Change[], repository: Repository): Statuses {
  const { statuses, holdIgnored } = summarize(changes);
  for (const path of holdIgnored) {
    if (path === '.' || statuses.has(path)) continue;
    if (inherited(statuses, path) === UNTRACKED) statuses.set(path, UNCLEAR);
    else if (!hasTrackedFiles(repository.trackedPaths(), path)) statuses.set(path, IGNORED);
  }
  return statuses;
}

/** Passes each status up to the directories above its file. */
function summarize(changes: readonly Change[]): { statuses: Statuses; holdIgnored: Set<ByteString> } {
  const statuses: Statuses = new Map();
  const holdIgnored = new Set<ByteString>();
  for (const { status, path: listed } of changes) {
    let path = listed.replace(/\/$/, '');
    if (listed.endsWith('/')) statuses.set(listed, status);
    statuses.set(path, combine(statuses.get(path), status));
    while (path !== '.') {
      path = parent(path);
      if (status === IGNORED) holdIgnored.add(path);
      else statuses.set(path, combine(statuses.get(path), status));
    }
  }
  return { statuses, holdIgnored };
}

/** The status of a directory that holds files of both statuses. */
export function combine(a: string | undefined, b: string): string {
  if (a === undefined || a === b) return b;
  // Beside tracked changes, an untracked file is a change in the work tree only.
  const [first, second] = [a, b].map((status) => (status === UNTRACKED ? '-?' : status)) as [string, string];
  const pick = (side: number): string =>
    URGENCY.charAt(Math.max(URGENCY.indexOf(first.charAt(side)), URGENCY.indexOf(second.charAt(side))));
  return pick(0) + pick(1);
}
