/**
 * Matches a list of non-empty literals that is too large for a regular expression. It uses Aho-Corasick or, with -x, a
 * set of whole lines.
 */

import { isAscii } from '@tools/core/bytes';
import type { PatternSettings } from '../settings/patterns.ts';
import { AhoCorasick, ROOT } from './aho-corasick.ts';
import { caseFolding, codePointBefore, wordTest } from './characters.ts';
import type { Engine, Span } from './engine.ts';

export function literalListEngine(literals: readonly string[], { scope, ignoreCase }: PatternSettings): Engine {
  const fold = ignoreCase ? caseFolding() : undefined;
  if (scope === 'line') return wholeLineEngine(literals, fold);
  const automaton = new AhoCorasick(literals, fold);
  const isWord = scope === 'word' ? wordTest() : undefined;

  /**
   * Returns the start index of the longest literal that ends at index `end`, where the automaton is in `state`. With
   * -w, only whole words count. Returns -1 if there is no such literal.
   */
  const startOfLiteral = (text: string, state: number, end: number): number => {
    if (isWord?.(text.codePointAt(end) ?? 0)) return -1;
    for (let literal = automaton.longestLiteral(state); literal !== ROOT; literal = automaton.shorterLiteral(literal)) {
      const start = end - automaton.lengthOf(literal);
      if (!isWord?.(codePointBefore(text, start))) return start;
    }
    return -1;
  };
  // biome-ignore lint/complexity/noExcessiveCognitiveComplexity: Kept as one loop, as it runs for every character.
  const find = (text: string, from: number, takesAny: boolean): Span | undefined => {
    let best: Span | undefined;
    for (let end = from, state = ROOT; end < text.length; ) {
      const codePoint = text.codePointAt(end) as number;
      end += codePoint > 0xffff ? 2 : 1;
      state = automaton.next(state, codePoint);
      // Stop once every partial match starts after the best match, since none of them can be leftmost.
      if (best && end - automaton.lengthOf(state) > best.start) break;
      const start = automaton.longestLiteral(state) === ROOT ? -1 : startOfLiteral(text, state, end);
      if (start >= 0 && start <= (best?.start ?? start)) best = { start, end };
      if (best && takesAny) break;
    }
    return best;
  };
  return { test: (text) => find(text, 0, true) !== undefined, finder: (text) => (from) => find(text, from, false) };
}

function wholeLineEngine(literals: readonly string[], fold: ((codePoint: number) => number) | undefined): Engine {
  const keyOf = (text: string): string => {
    if (!fold) return text;
    if (isAscii(text)) return text.toLowerCase();
    return Array.from(text, (char) => String.fromCodePoint(fold(char.codePointAt(0) as number))).join('');
  };
  const keys = new Set(fold ? literals.map(keyOf) : literals);
  const maxLength = literals.reduce((max, { length }) => Math.max(max, length), 0);
  const test = (text: string): boolean => text.length <= maxLength && keys.has(keyOf(text));
  return { test, finder: (text) => (from) => (from === 0 && test(text) ? { start: 0, end: text.length } : undefined) };
}
