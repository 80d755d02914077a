/** Matches a glob against a path one component at a time. `*` stays within a component; `**` spans zero or more. */
import type { ByteString } from '../bytes/byte-string.ts';

export const GLOBSTAR = 'globstar';

/** One slash-separated part of a glob: either a test for a single path component, or GLOBSTAR for `**`. */
export type Segment = { test(name: ByteString): boolean } | typeof GLOBSTAR;

/**
 * Returns true if the path components in `names` match the glob's `segments`.
 *
 * Each `**` first matches no components, and takes one more each time the rest of the glob fails. Only the latest `**`
 * is ever extended, because it can absorb anything that an earlier one could.
 */
export function matchSegments(segments: readonly Segment[], names: readonly ByteString[]): boolean {
  let [next, afterGlobstar, takenUpTo] = [0, -1, 0];
  for (let index = 0; index < names.length; ) {
    const segment = segments[next];
    if (segment === GLOBSTAR) [afterGlobstar, takenUpTo] = [++next, index];
    else if (segment?.test(names[index] as ByteString)) [next, index] = [next + 1, index + 1];
    else if (afterGlobstar >= 0) [next, index] = [afterGlobstar, ++takenUpTo];
    else return false;
  }
  return next === segments.length;
}
