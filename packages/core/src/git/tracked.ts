/** A repository's index, in a form that goes to another thread without being copied. */
import { type ByteString, toSharedBuffer } from '../bytes/byte-string.ts';
import { comparableName, type NameSettings } from './names.ts';

export interface TrackedPaths {
  /** In shared memory: the `comparableName` of each path and a NUL, in byte order. */
  readonly keys: Uint8Array;
  readonly nameSettings: NameSettings;
}

/** `listing` is the output of `git ls-files -z`, which is in byte order. */
export function toTrackedPaths(listing: ByteString, nameSettings: NameSettings): TrackedPaths {
  const foldsNames = nameSettings.ignoreCase || nameSettings.precomposeUnicode;
  const toKey = (path: ByteString): ByteString => comparableName(path, nameSettings).concat('\0');
  const text = foldsNames ? listing.split('\0').slice(0, -1).map(toKey).sort().join('') : listing;
  return { keys: toSharedBuffer(text), nameSettings };
}

/** The path is given from the top of the work tree. */
export function isTracked(tracked: TrackedPaths | undefined, path: ByteString): boolean {
  return tracked !== undefined && hasKeyStarting(tracked, path, '\0');
}

export function hasTrackedFiles(tracked: TrackedPaths | undefined, directory: ByteString): boolean {
  return tracked !== undefined && hasKeyStarting(tracked, directory, '/');
}

/** A binary search over byte offsets, each of which stands for the key that it falls in. */
function hasKeyStarting({ keys, nameSettings }: TrackedPaths, path: ByteString, ending: ByteString): boolean {
  const prefix = comparableName(path, nameSettings).concat(ending);
  for (let [low, high] = [0, keys.length]; low < high; ) {
    const middle = (low + high) >>> 1;
    let start = middle;
    while (start > 0 && keys[start - 1] !== 0) start--;
    let matched = 0;
    while (matched < prefix.length && keys[start + matched] === prefix.charCodeAt(matched)) matched++;
    if (matched === prefix.length) return true;
    if ((keys[start + matched] as number) < prefix.charCodeAt(matched)) low = middle + 1;
    else high = start;
  }
  return false;
}
