/** Removes overlapping operands, such as `src` given with `.`, so that no file is counted twice. */
import type { ByteString } from '@tools/core/bytes';
import { attempt } from '@tools/core/io';
import { realPath } from '@tools/core/stat';
import { pathKey, type WalkRules, withoutNested } from '@tools/core/walk';

interface Named {
  readonly path: ByteString;
}

/**
 * Yields the operands without duplicates. If several operands have the same real path, the first one is kept.
 *
 * With -r, `walk` is given, and an operand is also dropped if walking another one will reach it, as with `src/a.ts` and
 * `src`. The directory may come last, so in that case nothing is yielded until all operands have been read.
 */
export function* distinctOperands<Operand extends Named>(
  chunks: Iterable<readonly Operand[]>,
  walk: WalkRules | undefined,
): Generator<Operand[]> {
  const seen = new Map<ByteString, Operand | undefined>();
  const isNew = (operand: Operand): boolean => {
    const { path } = operand;
    const key = pathKey(path === '-' ? path : (attempt(() => realPath(path)) ?? path));
    if (seen.has(key)) return false;
    seen.set(key, walk && operand);
    return true;
  };
  for (const chunk of chunks) {
    const added = chunk.filter(isNew);
    if (!walk) yield added;
  }
  if (walk) yield withoutNested(seen as Map<ByteString, Operand>, walk);
}
