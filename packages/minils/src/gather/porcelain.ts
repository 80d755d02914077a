/**
 * Turns the output of `git status --porcelain -z` into a two-letter status for each changed file and each directory
 * above one. The letters describe the index and the work tree, with `-` for unchanged.
 */
import type { ByteString } from '@tools/core/bytes';
import { hasTrackedFiles, type Repository } from '@tools/core/git';
import { parentOf } from '@tools/core/path';

export const [CLEAN, UNTRACKED, IGNORED] = ['--', '??', '!!'];
/** Status letters from lowest to highest priority. A directory shows the highest-priority letter of its contents. */
const PRIORITY = '-?ADTMU';

/**
 * One record of `git status`. `path` ends in a slash if the record covers a whole directory. It is normalised for use
 * as a map key (for example, lower-cased if git ignores case).
 */
export interface Change {
  readonly status: string;
  readonly path: ByteString;
}

/**
 * Maps each path to its two-letter status. Git does not list the contents of an untracked or ignored directory, so such
 * a directory gets a second key with a trailing slash (`build/`), whose status applies to everything inside.
 */
export type Statuses = Map<ByteString, string>;

/**
 * A placeholder for a status that is not known until another git command has run. For example, git reports the
 * untracked directory `new/` as a whole, so it takes a second run to learn whether `new/cache` holds only ignored
 * files.
 */
export const UNRESOLVED = '';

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

/** Returns the status of the nearest untracked or ignored directory that contains `path`, or else `CLEAN`. */
function inherited(statuses: Statuses, path: ByteString): string {
  return path === '.' ? CLEAN : (statuses.get(path.concat('/')) ?? inherited(statuses, parent(path)));
}

/** Builds the status map from git's records. A directory with nothing but ignored files in it is marked ignored. */
export function toStatuses(changes: readonly Change[], repository: Repository): Statuses {
  const { statuses, parentsOfIgnored } = summarize(changes);
  for (const path of parentsOfIgnored) {
    if (path === '.' || statuses.has(path)) continue;
    if (inherited(statuses, path) === UNTRACKED) statuses.set(path, UNRESOLVED);
    else if (!hasTrackedFiles(repository.trackedPaths(), path)) statuses.set(path, IGNORED);
  }
  return statuses;
}

/**
 * Records each file's status and merges it into the status of every ancestor directory. Ignored files are not merged;
 * their ancestors are returned in `parentsOfIgnored` instead.
 */
function summarize(changes: readonly Change[]): { statuses: Statuses; parentsOfIgnored: Set<ByteString> } {
  const statuses: Statuses = new Map();
  const parentsOfIgnored = new Set<ByteString>();
  for (const { status, path: listed } of changes) {
    let path = listed.replace(/\/$/, '');
    if (listed.endsWith('/')) statuses.set(listed, status);
    statuses.set(path, combine(statuses.get(path), status));
    while (path !== '.') {
      path = parent(path);
      if (status === IGNORED) parentsOfIgnored.add(path);
      else statuses.set(path, combine(statuses.get(path), status));
    }
  }
  return { statuses, parentsOfIgnored };
}

/** Merges two statuses into the status of a directory that contains both: `A-` and `-M` give `AM`. */
export function combine(a: string | undefined, b: string): string {
  if (a === undefined || a === b) return b;
  // When merged with another status, untracked (`??`) affects only the work tree letter: `A-` and `??` give `A?`.
  const [first, second] = [a, b].map((status) => (status === UNTRACKED ? '-?' : status)) as [string, string];
  const pick = (side: number): string =>
    PRIORITY.charAt(Math.max(PRIORITY.indexOf(first.charAt(side)), PRIORITY.indexOf(second.charAt(side))));
  return pick(0) + pick(1);
}
