/** What the matchers that step through a line themselves need to know of a character. Each answer is worked out once. */
import { WORD_MEMBERS } from '@tools/core/pattern';
import { foldCase } from './cases.ts';

const CODE_POINTS = 0x110000;

export function wordTest(): (codePoint: number) => boolean {
  const word = new RegExp(`[${WORD_MEMBERS}]`, 'u');
  const answers = new Int8Array(CODE_POINTS);
  return (codePoint) => {
    answers[codePoint] ||= word.test(String.fromCodePoint(codePoint)) ? 1 : -1;
    return answers[codePoint] === 1;
  };
}

/** Makes the function that gives all cases of a letter one code point, of the same length in a string. */
export function caseFolding(): (codePoint: number) => number {
  const answers = new Int32Array(CODE_POINTS);
  return (codePoint) => {
    answers[codePoint] ||= foldCase(String.fromCodePoint(codePoint)).codePointAt(0) ?? codePoint;
    return answers[codePoint] as number;
  };
}

/** The code point that ends just before an index, or NUL at the start. */
export function codePointBefore(text: string, index: number): number {
  const pair = text.codePointAt(index - 2) ?? 0;
  return pair > 0xffff ? pair : (text.codePointAt(index - 1) ?? 0);
}
