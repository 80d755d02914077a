/** Fixed strings that are too many or too long for a regular expression. None of them is empty. */

import { isAscii } from '@tools/core/bytes';
import type { PatternSettings } from '../settings/patterns.ts';
import { caseFolding, codePointBefore, wordTest } from './characters.ts';
import type { Engine, Span } from './engine.ts';
import { ROOT, WordAutomaton } from './word-automaton.ts';

export function wordListEngine(words: readonly string[], { scope, ignoreCase }: PatternSettings): Engine {
  const fold = ignoreCase ? caseFolding() : undefined;
  if (scope === 'line') return wholeLineEngine(words, fold);
  const automaton = new WordAutomaton(words, fold);
  const isWord = scope === 'word' ? wordTest() : undefined;

  /** Where the longest word starts that leads to a state, ends at an index and is in scope; -1 if there is none. */
  const startOfWord = (text: string, state: number, end: number): number => {
    if (isWord?.(text.codePointAt(end) ?? 0)) return -1;
    for (let word = automaton.longestWord(state); word !== ROOT; word = automaton.shorterWord(word)) {
      const start = end - automaton.lengthOf(word);
      if (!isWord?.(codePointBefore(text, start))) return start;
    }
    return -1;
  };
  // biome-ignore lint/complexity/noExcessiveCognitiveComplexity: It runs for every character, and each of its exits needs the same locals.
  const find = (text: string, from: number, takesAny: boolean): Span | undefined => {
    let best: Span | undefined;
    for (let end = from, state = ROOT; end < text.length; ) {
      const codePoint = text.codePointAt(end) as number;
      end += codePoint > 0xffff ? 2 : 1;
      state = automaton.next(state, codePoint);
      // No word that is still under way starts as early.
      if (best && end - automaton.lengthOf(state) > best.start) break;
      const start = automaton.longestWord(state) === ROOT ? -1 : startOfWord(text, state, end);
      if (start >= 0 && start <= (best?.start ?? start)) best = { start, end };
      if (best && takesAny) break;
    }
    return best;
  };
  return { test: (text) => find(text, 0, true) !== undefined, finder: (text) => (from) => find(text, from, false) };
}

function wholeLineEngine(words: readonly string[], fold: ((codePoint: number) => number) | undefined): Engine {
  const keyOf = (text: string): string => {
    if (!fold) return text;
    if (isAscii(text)) return text.toLowerCase();
    return Array.from(text, (char) => String.fromCodePoint(fold(char.codePointAt(0) as number))).join('');
  };
  const keys = new Set(fold ? words.map(keyOf) : words);
  const maxLength = words.reduce((max, { length }) => Math.max(max, length), 0);
  const test = (text: string): boolean => text.length <= maxLength && keys.has(keyOf(text));
  return { test, finder: (text) => (from) => (from === 0 && test(text) ? { start: 0, end: text.length } : undefined) };
}
