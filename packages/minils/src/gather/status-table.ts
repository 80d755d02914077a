/**
 * Passes a repository's git statuses from the main thread, which alone runs git, to worker threads.
 *
 * Every task that lists a directory carries the statuses, and copying a `Map` with each task would be slow. So the map
 * is serialised once, as JSON in shared memory, and each worker parses it once. For example, with `src/a.ts` modified
 * and the directory `new` untracked, the shared JSON is:
 *
 *   [["src/a.ts","-M"],["src","-M"],[".","-M"],["new/","??"],["new","??"]]
 */
import { type ByteString, toSharedBuffer } from '@tools/core/bytes';
import type { NameSettings } from '@tools/core/git';
import type { Statuses } from './porcelain.ts';

export interface StatusTable {
  readonly root: ByteString;
  readonly nameSettings: NameSettings;
  /** The status of each path. Submodules and the directories above them are `UNRESOLVED`, to be checked on demand. */
  readonly statuses: Statuses;
}

/** A `StatusTable` with its statuses stored as JSON in shared memory, so that sending it to a worker is cheap. */
export type SharedTable = Omit<StatusTable, 'statuses'> & { readonly json: Uint8Array };

export function toSharedTable({ statuses, ...rest }: StatusTable): SharedTable {
  return { ...rest, json: toSharedBuffer(JSON.stringify([...statuses]) as ByteString) };
}

export function fromSharedTable({ json, ...rest }: SharedTable): StatusTable {
  return { ...rest, statuses: new Map(JSON.parse(Buffer.from(json.buffer).toString('latin1'))) };
}
