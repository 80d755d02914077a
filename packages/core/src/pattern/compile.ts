import { ToolError } from '../io/errors.ts';

/** V8 takes any expression up to about this long. */
const MAX_UNCHECKED_LENGTH = 2000;

/** A RegExp that is known to run. V8 compiles on first use, and would only then refuse, quoting all of the source. */
export function compileRegExp(source: string, flags: string): RegExp {
  if (source.length <= MAX_UNCHECKED_LENGTH) return new RegExp(source, flags);
  try {
    const expression = new RegExp(source, flags);
    // Texts of one and of two bytes a character each get their own code.
    for (const text of ['', '\u0100']) expression.test(text);
    expression.lastIndex = 0;
    return expression;
  } catch {
    throw new ToolError('the pattern is too large');
  }
}

/** Runs a match. V8 gives up on one that has more to go back to than its stack holds. */
export function guardStackOverflow<Result>(subject: string, match: () => Result): Result {
  try {
    return match();
  } catch (error) {
    if (!(error instanceof RangeError || error instanceof SyntaxError)) throw error;
    throw new ToolError(`${subject} is too long for the backtracking that the pattern needs`);
  }
}
