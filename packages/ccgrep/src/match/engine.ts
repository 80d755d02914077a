import { type MatchOptions, type RegexNode, toRegExp } from '@tools/core/pattern';
import { isGreedyLongest, longestSafeLine, refersBack } from './analysis.ts';
import { linearEngine } from './linear-engine.ts';

export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Matches one pattern against the text of one line. */
export interface Engine {
  test(text: string): boolean;
  /** Makes the function that finds the leftmost, longest match from an index on. */
  finder(text: string): (from: number) => Span | undefined;
}

/** V8's engine where it is sure to be quick and right, and the linear one elsewhere. Each is set up on first use. */
export function engineFor(node: RegexNode, options: MatchOptions): Engine {
  let native: Engine | undefined;
  let linear: Engine | undefined;
  const needsNative = refersBack(node);
  const safeLength = longestSafeLine(node);
  const findsLongest = isGreedyLongest(node);
  const pick = (trustsNative: boolean): Engine => {
    if (trustsNative || needsNative) {
      native ??= nativeEngine(node, options);
      return native;
    }
    linear ??= linearEngine(node, options);
    return linear;
  };
  return {
    test: (text) => pick(text.length <= safeLength).test(text),
    finder: (text) => pick(findsLongest && text.length <= safeLength).finder(text),
  };
}

function nativeEngine(node: RegexNode, options: MatchOptions): Engine {
  const expression = toRegExp(node, options, 'g');
  return {
    test(text) {
      expression.lastIndex = 0;
      return expression.test(text);
    },
    finder: (text) => (from) => {
      expression.lastIndex = from;
      const match = expression.exec(text);
      return match ? { start: match.index, end: expression.lastIndex } : undefined;
    },
  };
}
