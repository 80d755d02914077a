import { catching, ToolError } from '@tools/core/io';
import { guardStackOverflow, hasBackreference, type MatchOptions, type RegexNode, toRegExp } from '@tools/core/pattern';
import { isGreedyLongest, maxSafeLength } from './backtracking.ts';
import type { Engine } from './engine.ts';
import { linearEngine } from './linear-engine.ts';

/**
 * Returns an engine that picks, for each line, between V8's RegExp and the linear-time engine (re2js). V8 is used when
 * it is sure to be fast and to find the right match, and always for back-references. Each engine is compiled on first
 * use.
 */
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
      // V8 refuses to compile a very large expression, so fall back to the linear-time engine.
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
