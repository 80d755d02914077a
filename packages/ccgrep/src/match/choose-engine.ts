import { catching, ToolError } from '@tools/core/io';
import { guardStackOverflow, hasBackreference, type MatchOptions, type RegexNode, toRegExp } from '@tools/core/pattern';
import { isGreedyLongest, maxSafeLength } from './analysis.ts';
import type { Engine } from './engine.ts';
import { linearEngine } from './linear-engine.ts';

/** V8's engine where it is sure to be quick and right, and the linear one elsewhere. Each is set up on first use. */
export function engineFor(node: RegexNode, options: MatchOptions): Engine {
  if (hasBackreference(node)) return nativeEngine(node, options);
  let native: Engine | undefined;
  let linear: Engine | undefined;
  let safeLength: number | undefined;
  let findsLongest: boolean | undefined;
  const isSafe = ({ length }: string): boolean => {
    safeLength ??= maxSafeLength(node);
    return length <= safeLength;
  };
  const pick = (trustsNative: boolean): Engine => {
    if (trustsNative) {
      // V8 refuses a very large expression.
      native ??= catching(ToolError, () => nativeEngine(node, options)) ?? pick(false);
      return native;
    }
    linear ??= linearEngine(node, options);
    return linear;
  };
  return {
    test: (text) => pick(isSafe(text)).test(text),
    finder(text) {
      findsLongest ??= isGreedyLongest(node);
      return pick(findsLongest && isSafe(text)).finder(text);
    },
  };
}

function nativeEngine(node: RegexNode, options: MatchOptions): Engine {
  const expression = toRegExp(node, options, 'g');
  const run = <Result>(from: number, action: () => Result): Result => {
    expression.lastIndex = from;
    return guardStackOverflow('a line', action);
  };
  return {
    test: (text) => run(0, () => expression.test(text)),
    finder: (text) => (from) => {
      const match = run(from, () => expression.exec(text));
      return match ? { start: match.index, end: expression.lastIndex } : undefined;
    },
  };
}
