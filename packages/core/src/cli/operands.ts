import type { ByteString } from '../bytes/byte-string.ts';
import { UsageError } from '../io/errors.ts';
import { expandGlobs, isGlob } from '../walk/glob.ts';
import type { Context } from './context.ts';

/** Returns the files to read: the operands with globs expanded, or `-` (standard input) if there are no operands. */
export function inputPaths(operands: readonly ByteString[], context: Context): readonly ByteString[] {
  return operands.length > 0 ? expandGlobs(operands, context) : ['-'];
}

/**
 * Throws a UsageError if `--git-ignore` would have no effect. The flag only filters files found by recursion or by a
 * glob, never files named directly as operands.
 */
export function checkGitIgnore(isRecursive: boolean, operands: readonly ByteString[], { platform }: Context): void {
  if (!isRecursive && !operands.some((operand) => isGlob(operand, platform)))
    throw new UsageError('--git-ignore: works only with -r or with a quoted glob such as "*.txt"');
}

/**
 * Expands a glob that must name a single file, and throws a UsageError if it matches several. Used where an operand's
 * position matters: in `ccuniq INPUT OUTPUT`, a second match must not become the output file.
 */
export function onePath(operand: ByteString, context: Context): ByteString {
  const [path = operand, ...others] = expandGlobs([operand], context);
  if (others.length > 0) throw new UsageError(`${context.quote(operand)}: matches more than one file`);
  return path;
}
