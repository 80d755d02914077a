/** Keeps overlapping operands, such as `src` and `.`, from making a file count twice. */
import type { ByteString } from '@tools/core/bytes';
import { attempt } from '@tools/core/io';
import { realPath } from '@tools/core/stat';
import { pathKey, type WalkRules, withoutNested } from '@tools/core/walk';

interface Named {
  readonly path: ByteString;
}

/**
 * The operands of a report, each file once, under the first name that was given for it. `walk` is undefined without -r.
 * With -r nothing is yielded until the last batch has come, since a later directory may hold an earlier file.
 */
export function* distinctOperands<Operand extends Named>(
  batches: Iterable<readonly Operand[]>,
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
  for (const batch of batches) {
    const added = batch.filter(isNew);
    if (!walk) yield added;
  }
  if (walk) yield withoutNested(seen as Map<ByteString, Operand>, walk);
}
