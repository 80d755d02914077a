import type { ByteString } from '../bytes/byte-string.ts';
import { UsageError } from '../io/errors.ts';
import { expandGlobs, isGlob } from '../walk/glob.ts';
import type { Context } from './context.ts';

/** The files that a filter is to read: its operands with globs expanded, or else standard input. */
export function inputPaths(operands: readonly ByteString[], context: Context): readonly ByteString[] {
  return operands.length > 0 ? expandGlobs(operands, context) : ['-'];
}

/** `--git-ignore` leaves operands alone, so without a walk or a glob it would do nothing. */
export function checkGitIgnore(isRecursive: boolean, operands: readonly ByteString[], { platform }: Context): void {
  if (!isRecursive && !operands.some((operand) => isGlob(operand, platform)))
    throw new UsageError('--git-ignore: needs -r, or a glob in quotes');
}

/** For an operand whose place gives it its meaning, so that a second match must not slip into the next place. */
export function onePath(operand: ByteString, context: Context): ByteString {
  const [path = operand, ...others] = expandGlobs([operand], context);
  if (others.length > 0) throw new UsageError(`${context.quote(operand)}: matches more than one file`);
  return path;
}
