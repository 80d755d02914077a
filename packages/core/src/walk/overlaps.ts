/**
 * Finds the operands that a recursive tool would read twice: `src/a.ts` beside `src`, or `./src` beside `src`.
 *
 * Lying inside another operand is not enough, since a walk skips links, ignored files and excluded directories. So each
 * outer operand is walked under the tool's own rules, entering only the directories that lead to other operands. Nothing
 * is remembered about any other file.
 */
import type { ByteString } from '../bytes/byte-string.ts';
import { memoize } from '../cache/memoize.ts';
import { attempt } from '../io/errors.ts';
import { pathBelow, pathComponents, pathFrom, rootOf, throughLastDotDot } from '../path/parts.ts';
import { realPath } from '../stat/file-info.ts';
import type { ExpandOptions } from './expand.ts';
import { type Visit, Walker } from './walker.ts';

const { platform } = process;

/** How a tool walks its operands. */
export interface WalkRules extends ExpandOptions {
  /** False for an operand that the tool leaves out, although it is a directory. */
  isWalked?(operand: ByteString): boolean;
  /** Whether the tool reads a file, or enters a directory, that it finds. */
  readonly includes: Visit;
}

/** The same for all spellings of a path that differ only in `.` and in separators. */
export function pathKey(path: ByteString): ByteString {
  return [rootOf(path, platform), ...pathComponents(path, platform)].join('/');
}

/** The `pathKey` of each directory that a key leads through. */
export function ancestorKeys(key: ByteString): ByteString[] {
  return Array.from(key.matchAll(/\//g), ({ index }) => key.slice(0, index));
}

/** The matches of one glob, less those that are another spelling of an earlier one, or that the walk of another finds. */
export function withoutOverlaps<Operand extends { readonly path: ByteString }>(
  matches: readonly Operand[],
  rules: WalkRules,
): readonly Operand[] {
  if (matches.length < 2) return matches;
  const byKey = new Map<ByteString, Operand>();
  const resolve = memoize((climb: ByteString) => attempt(() => realPath(climb || '.')) ?? climb);
  for (const match of matches) {
    // Links keep their names, but only the system knows where `..` leads.
    const climb = throughLastDotDot(match.path, platform);
    const base = resolve(climb);
    const key = pathKey(pathFrom(base, climb === '' ? match.path : pathBelow(climb, match.path, platform), platform));
    if (!byKey.has(key)) byKey.set(key, match);
  }
  return withoutNested(byKey, rules);
}

/** Operands by their `pathKey`, less those that the walk of another one comes to. */
export function withoutNested<Operand extends { readonly path: ByteString }>(
  operands: ReadonlyMap<ByteString, Operand>,
  { follow, ignore, isWalked, includes }: WalkRules,
): Operand[] {
  const kept = new Map(operands);
  const ancestors = new Set<ByteString>();
  for (const key of operands.keys()) for (const ancestor of ancestorKeys(key)) ancestors.add(ancestor);
  // Errors are reported by the real walk.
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
