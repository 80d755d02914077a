/**
 * Removes operands that would make a recursive tool read a file twice, such as `src/a.ts` or `./src` given with `src`.
 *
 * Comparing paths is not enough, because a walk skips symbolic links, ignored files and excluded directories. So each
 * operand that contains other operands is first walked with the tool's own rules, entering only the directories that
 * lead to those operands. Any operand that this walk reaches is dropped. For example, if git's rules ignore `src/out`:
 *
 *   src            kept
 *   src/lib/a.ts   dropped, because the walk of src reaches it
 *   src/out/b.js   kept, because the walk of src skips src/out
 *
 * No set of visited files is needed, so memory grows with the number of operands and not with the size of the tree.
 */
import type { ByteString } from '../bytes/byte-string.ts';
import { memoize } from '../cache/memoize.ts';
import { attempt } from '../io/errors.ts';
import { pathBelow, pathComponents, pathFrom, rootOf, throughLastDotDot } from '../path/parts.ts';
import { realPath } from '../stat/file-info.ts';
import type { ExpandOptions } from './expand.ts';
import { type Visit, Walker } from './walker.ts';

const { platform } = process;

/** The rules that decide which files a tool's recursive walk reaches. */
export interface WalkRules extends ExpandOptions {
  /** Returns false for a directory operand that the tool will not walk, for example because of `--exclude-dir`. */
  isWalked?(operand: ByteString): boolean;
  /** Returns whether the tool reads a file, or enters a directory, that the walk has found. */
  readonly includes: Visit;
}

/**
 * Normalises a path for comparison by dropping `.` components and extra separators: `./src//a` and `src/a/` get the
 * same key. Neither `..` nor symbolic links are resolved.
 */
export function pathKey(path: ByteString): ByteString {
  return [rootOf(path, platform), ...pathComponents(path, platform)].join('/');
}

/** Returns the `pathKey` of every directory above a path, given that path's key. */
export function ancestorKeys(key: ByteString): ByteString[] {
  return Array.from(key.matchAll(/\//g), ({ index }) => key.slice(0, index));
}

/**
 * Removes duplicates from the matches of one glob: a match that is another spelling of an earlier match (`./src` after
 * `src`), and a match that the walk of another match will reach (`src/a.ts` with `src`).
 */
export function withoutOverlaps<Operand extends { readonly path: ByteString }>(
  matches: readonly Operand[],
  rules: WalkRules,
): readonly Operand[] {
  if (matches.length < 2) return matches;
  const byKey = new Map<ByteString, Operand>();
  const resolve = memoize((upToDotDot: ByteString) => attempt(() => realPath(upToDotDot || '.')) ?? upToDotDot);
  for (const match of matches) {
    // `link/..` is the parent of the link's target, so `..` cannot be removed as text. Call `realpath` on the path up
    // to its last `..`, and keep the rest as written, so that a link and its target remain different operands.
    const upToDotDot = throughLastDotDot(match.path, platform);
    const base = resolve(upToDotDot);
    const key = pathKey(
      pathFrom(base, upToDotDot === '' ? match.path : pathBelow(upToDotDot, match.path, platform), platform),
    );
    if (!byKey.has(key)) byKey.set(key, match);
  }
  return withoutNested(byKey, rules);
}

/** Returns the operands that no walk of another operand will reach. `operands` is keyed by `pathKey`. */
export function withoutNested<Operand extends { readonly path: ByteString }>(
  operands: ReadonlyMap<ByteString, Operand>,
  { follow, ignore, isWalked, includes }: WalkRules,
): Operand[] {
  const kept = new Map(operands);
  const ancestors = new Set<ByteString>();
  for (const key of operands.keys()) for (const ancestor of ancestorKeys(key)) ancestors.add(ancestor);
  // Ignore errors in this preliminary walk. The tool reports them when it walks the operands itself.
  const walker = new Walker({ follow, ignore, onError() {} });
  const outermostFirst = [...operands].filter(([key]) => ancestors.has(key)).sort(([a], [b]) => a.length - b.length);
  for (const [rootKey, { path: root }] of outermostFirst) {
    if (!kept.has(rootKey) || isWalked?.(root) === false) continue;
    walker.visitAll({ path: root }, (entry) => {
      if (!includes(entry)) return false;
      const key = [rootKey, ...pathComponents(entry.path, platform).slice(-entry.depth)].join('/');
      kept.delete(key);
      return ancestors.has(key);
    });
  }
  return [...kept.values()];
}
