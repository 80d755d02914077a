import type { ByteString } from '../bytes/byte-string.ts';
import { ToolError } from '../io/errors.ts';

const MAX_ALTERNATIVES = 100_000;
const MAX_TOTAL_LENGTH = 16 * 1024 * 1024;

export function hasBraces(pattern: ByteString): boolean {
  return /\{.*(,|\.\.).*\}/s.test(pattern);
}

/**
 * Expands braces as bash does: `a{b,c}` gives `ab` and `ac`, and `{1..3}` gives `1`, `2` and `3`. Throws a ToolError if
 * there are more than 100,000 results or they total more than 16 MiB.
 */
export function expandBraces(pattern: ByteString): ByteString[] {
  if (!hasBraces(pattern)) return [pattern];
  const { expand } = require('brace-expansion') as typeof import('brace-expansion');
  // brace-expansion silently truncates its result when it reaches a limit. Its limits are set to twice ours, so that a
  // truncated result always fails the check below.
  const limits = { max: 2 * MAX_ALTERNATIVES, maxLength: 2 * MAX_TOTAL_LENGTH, maxSteps: Number.POSITIVE_INFINITY };
  const alternatives = expand(pattern, limits) as ByteString[];
  const length = alternatives.reduce((sum, each) => sum + each.length, 0);
  if (alternatives.length <= MAX_ALTERNATIVES && length <= MAX_TOTAL_LENGTH) return alternatives;
  throw new ToolError('the brace expansion is too large; the limit is 100,000 names or 16 MiB');
}
