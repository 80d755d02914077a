import { ToolError } from '../io/errors.ts';

/** RegExp source up to about this many characters is never too large for V8, so it needs no size check. */
const MAX_UNCHECKED_LENGTH = 2000;

/**
 * Creates a RegExp, and throws a short ToolError if it is too large for V8. V8 compiles lazily, so without this check
 * the failure would come at the first match, with the whole source quoted in the message.
 */
export function compileRegExp(source: string, flags: string): RegExp {
  if (source.length <= MAX_UNCHECKED_LENGTH) return new RegExp(source, flags);
  try {
    const expression = new RegExp(source, flags);
    // V8 compiles a RegExp separately for one-byte and two-byte strings, so run it on one of each.
    for (const text of ['', '\u0100']) expression.test(text);
    expression.lastIndex = 0;
    return expression;
  } catch {
    throw new ToolError('the pattern is too large');
  }
}

/**
 * Calls `match` and returns its result. If the RegExp overflows V8's backtracking stack, throws a ToolError saying that
 * `subject` (such as "the path") is too long.
 */
export function guardStackOverflow<Result>(subject: string, match: () => Result): Result {
  try {
    return match();
  } catch (error) {
    if (!(error instanceof RangeError || error instanceof SyntaxError)) throw error;
    throw new ToolError(
      `${subject} is too long to match against this pattern (out of backtracking memory); simplify the pattern`,
    );
  }
}
