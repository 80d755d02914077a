/** What the matchers that step through a line themselves need to know of a character. Each answer is worked out once. */
import { SURROGATE_ESCAPE_BASE, WORD_CHARACTERS } from '@tools/core/pattern';
import { foldCase } from './cases.ts';

const CODE_POINTS = 0x110000;

export function wordTest(): (codePoint: number) => boolean {
  const word = new RegExp(`[${WORD_CHARACTERS}]`, 'u');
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

/** How many bytes a stretch of such text stands for. */
export function byteLengthOf(text: string, start: number, end: number): number {
  let length = 0;
  for (let index = start; index < end; index++) {
    const codePoint = text.codePointAt(index) as number;
    if (codePoint < 0x80 || codePoint >> 8 === SURROGATE_ESCAPE_BASE >> 8) length += 1;
    else if (codePoint <= 0xffff) length += codePoint < 0x800 ? 2 : 3;
    else [length, index] = [length + 4, index + 1];
  }
  return length;
}
