/** Stores the paths in a repository's index as one sorted block of shared memory, which threads use without copying. */
import { type ByteString, toSharedBuffer } from '../bytes/byte-string.ts';
import { comparableName, type NameSettings } from './names.ts';

export interface TrackedPaths {
  /** The tracked paths, each normalised by `comparableName` and ended by NUL, sorted by byte, in shared memory. */
  readonly keys: Uint8Array;
  readonly nameSettings: NameSettings;
}

/** Builds `TrackedPaths` from the output of `git ls-files -z`, which is already sorted by byte. */
export function toTrackedPaths(listing: ByteString, nameSettings: NameSettings): TrackedPaths {
  const foldsNames = nameSettings.ignoreCase || nameSettings.precomposeUnicode;
  const toKey = (path: ByteString): ByteString => comparableName(path, nameSettings).concat('\0');
  const text = foldsNames ? listing.split('\0').slice(0, -1).map(toKey).sort().join('') : listing;
  return { keys: toSharedBuffer(text), nameSettings };
}

/** Returns true if `path`, relative to the top of the work tree, is in git's index. */
export function isTracked(tracked: TrackedPaths | undefined, path: ByteString): boolean {
  return tracked !== undefined && hasKeyWithPrefix(tracked, path, '\0');
}

export function hasTrackedFiles(tracked: TrackedPaths | undefined, directory: ByteString): boolean {
  return tracked !== undefined && hasKeyWithPrefix(tracked, directory, '/');
}

/**
 * Returns true if any tracked path starts with `path` followed by `ending`. The keys vary in length, so the binary
 * search picks a middle byte offset and then scans back to the start of the key that contains it.
 */
function hasKeyWithPrefix({ keys, nameSettings }: TrackedPaths, path: ByteString, ending: ByteString): boolean {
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
