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
 * Code units of framed text for each code unit of the line: the character, plus a frame character on each side. A
 * surrogate pair has only one frame, so it is padded with two extra code units to reach six.
 */
export const STRIDE = 3;

const FRAME = '[_\\n]';
const [WORD_FRAME, OTHER_FRAME] = [0x5f, 0x0a];
const PADDING = SURROGATE_ESCAPE_BASE;

/** Rewrites the regex source of one character or character class so that it also matches the frame around it. */
export function framedCharacter(source: string): string {
  const expression = new RegExp(source, 'u');
  const substitutes = [WORD_FRAME, OTHER_FRAME]
    .filter((code) => expression.test(String.fromCharCode(code)))
    .map((code) => `|${escapeCharacter(String.fromCharCode(SURROGATE_ESCAPE_BASE + code))}`);
  const padding = escapeCharacter(String.fromCharCode(PADDING));
  return `${FRAME}(?:${source}${substitutes.join('')})(?:${padding}${padding})?${FRAME}`;
}

/**
 * A line with a frame around each character, posing as a string. It implements only the string methods that re2js
 * calls. Frames are computed on demand, because a line may be huge.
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
