/**
 * Character helpers for the matchers that step through a line one code point at a time. The word test and the case
 * folding cache their result for each code point.
 */
import { SURROGATE_ESCAPE_BASE, WORD_CHARACTERS } from '@tools/core/pattern';
import { foldCase } from './case-folding.ts';

const CODE_POINTS = 0x110000;

export function wordTest(): (codePoint: number) => boolean {
  const word = new RegExp(`[${WORD_CHARACTERS}]`, 'u');
  const answers = new Int8Array(CODE_POINTS);
  return (codePoint) => {
    answers[codePoint] ||= word.test(String.fromCodePoint(codePoint)) ? 1 : -1;
    return answers[codePoint] === 1;
  };
}

/** Returns a function that maps all cases of a letter to one code point, which has the same UTF-16 length. */
export function caseFolding(): (codePoint: number) => number {
  const answers = new Int32Array(CODE_POINTS);
  return (codePoint) => {
    answers[codePoint] ||= foldCase(String.fromCodePoint(codePoint)).codePointAt(0) ?? codePoint;
    return answers[codePoint] as number;
  };
}

/** Returns the code point that ends just before `index`, or 0 at the start of the text. */
export function codePointBefore(text: string, index: number): number {
  const pair = text.codePointAt(index - 2) ?? 0;
  return pair > 0xffff ? pair : (text.codePointAt(index - 1) ?? 0);
}

/**
 * Returns how many input bytes a range of text represents. The text must come from `decodeLossless`, which stores each
 * invalid byte as one lone surrogate.
 */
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
