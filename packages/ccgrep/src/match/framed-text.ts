/**
 * Gives RE2 (the linear-time engine) Unicode word boundaries. RE2 has no look-around, and its `\b` knows only ASCII.
 *
 * So when a pattern tests word boundaries, RE2 reads a "framed" view of the line. Each word character is wrapped in
 * underscores, and every other character in newlines:
 *
 *     line     é b
 *     framed   _é_\n \n_b_
 *
 * Between two frames, RE2's ASCII `\b` is then true exactly at a Unicode word boundary. In multi-line mode, `^` means
 * "no word character before" and `$` means "no word character after". The pattern is rewritten to match each character
 * together with its frame. Real underscores and newlines in the line are replaced with lone surrogates, so that they
 * cannot be mistaken for frames.
 */
import { escapeCharacter, SURROGATE_ESCAPE_BASE } from '@tools/core/pattern';

/**
 * The framed text is three times as long as the line, because `a` becomes `_a_`. A surrogate pair is padded with two
 * extra code units to keep that ratio, so that indexes convert by simple multiplication.
 */
export const STRIDE = 3;

const FRAME = '[_\\n]';
const [WORD_FRAME, OTHER_FRAME] = [0x5f, 0x0a];
const PADDING = SURROGATE_ESCAPE_BASE;

/**
 * Rewrites the regex for one character or class to include the `_` or newline on each side of it (its frame). Roughly,
 * `a` becomes `[_\n]a[_\n]`.
 */
export function framedCharacter(source: string): string {
  const expression = new RegExp(source, 'u');
  const substitutes = [WORD_FRAME, OTHER_FRAME]
    .filter((code) => expression.test(String.fromCharCode(code)))
    .map((code) => `|${escapeCharacter(String.fromCharCode(SURROGATE_ESCAPE_BASE + code))}`);
  const padding = escapeCharacter(String.fromCharCode(PADDING));
  return `${FRAME}(?:${source}${substitutes.join('')})(?:${padding}${padding})?${FRAME}`;
}

/**
 * A string-like view of a line, with each word character wrapped in underscores and any other character in newlines. It
 * has only the string methods that re2js calls, and computes its characters on demand, because a line may be huge.
 */
export class FramedText {
  /** re2js checks this tag to decide whether its input is a string. */
  readonly [Symbol.toStringTag] = 'String';
  readonly length: number;

  constructor(
    private readonly line: string,
    private readonly isWord: (codePoint: number) => boolean,
  ) {
    this.length = line.length * STRIDE;
  }

  charCodeAt(position: number): number {
    const { line } = this;
    let index = (position / STRIDE) | 0;
    if (index > 0 && (line.codePointAt(index - 1) as number) > 0xffff) index--;
    const codePoint = line.codePointAt(index) as number;
    const offset = position - index * STRIDE;
    const isPair = codePoint > 0xffff;
    if (offset === 0 || offset === (isPair ? 5 : 2)) return this.isWord(codePoint) ? WORD_FRAME : OTHER_FRAME;
    if (isPair) return offset < 3 ? line.charCodeAt(index + offset - 1) : PADDING;
    return codePoint === WORD_FRAME || codePoint === OTHER_FRAME ? SURROGATE_ESCAPE_BASE + codePoint : codePoint;
  }

  /** Always reports a hit. re2js calls `indexOf` only as a prefilter, so a false positive just costs time. */
  indexOf(_: string, from: number): number {
    return from;
  }

  isBetweenFrames(position: number): boolean {
    return position % STRIDE === 0 && (this.line.codePointAt(position / STRIDE - 1) ?? 0) <= 0xffff;
  }
}
