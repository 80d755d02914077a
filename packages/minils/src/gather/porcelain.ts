/** Turns the output of `git status --porcelain -z` into two letters for each file, and for each directory above one. */
import type { ByteString } from '@tools/core/bytes';
import { type Repository, tracksBelow } from '@tools/core/git';
import { parentOf } from '@tools/core/path';

export const [CLEAN, UNTRACKED, IGNORED] = ['--', '??', '!!'];
/** A directory shows the most pressing letter among its contents; these rise from least to most. */
const URGENCY = '-?ADTMU';

/** One record of `git status`. The path is a `Repository.keyOf`, and ends in a slash if it is a whole directory. */
export interface Change {
  readonly status: string;
  readonly path: ByteString;
}

export interface Statuses {
  of(path: ByteString): string;
  /** Whether everything in a directory has the directory's own status. */
  isUniform(path: ByteString): boolean;
  /** Directories within an untracked one that hold ignored files, and perhaps nothing else. */
  readonly unclear: ReadonlySet<ByteString>;
}

interface Summary {
  readonly statuses: Map<ByteString, string>;
  /** Untracked and ignored directories, whose contents git does not list. */
  readonly wholes: Map<ByteString, string>;
  readonly holdIgnored: Set<ByteString>;
}

export function parsePorcelain(porcelain: ByteString, repository: Repository): Change[] {
  return porcelain
    .split('\0')
    .filter(Boolean)
    .map((record) => ({ status: record.slice(0, 2).replaceAll(' ', '-'), path: repository.keyOf(record.slice(3)) }));
}

function parent(path: ByteString): ByteString {
  return parentOf(path, 'linux');
}

export function toStatuses(changes: readonly Change[], repository: Repository): Statuses {
  const { statuses, wholes, holdIgnored } = summarize(changes);
  const inherited = (path: ByteString): string =>
    path === '.' ? CLEAN : (wholes.get(path) ?? inherited(parent(path)));

  const unclear = new Set<ByteString>();
  for (const path of holdIgnored) {
    if (path === '.' || statuses.has(path)) continue;
    if (inherited(path) === UNTRACKED) unclear.add(path);
    else if (!tracksBelow(repository.trackedPaths(), path)) statuses.set(path, IGNORED);
  }
  const of = (path: ByteString): string => statuses.get(path) ?? inherited(path);
  return { of, isUniform: (path) => !holdIgnored.has(path) && of(path) === inherited(path), unclear };
}

/** Passes each status up to the directories above its file. */
function summarize(changes: readonly Change[]): Summary {
  const summary: Summary = { statuses: new Map(), wholes: new Map(), holdIgnored: new Set() };
  const { statuses, wholes, holdIgnored } = summary;
  for (const { status, path: listed } of changes) {
    let path = listed.replace(/\/$/, '');
    if (listed.endsWith('/')) wholes.set(path, status);
    statuses.set(path, combine(statuses.get(path), status));
    while (path !== '.') {
      path = parent(path);
      if (status === IGNORED) holdIgnored.add(path);
      else statuses.set(path, combine(statuses.get(path), status));
    }
  }
  return summary;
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
