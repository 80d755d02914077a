/**
 * RE2 cannot look around, and its word edges know only ASCII. So for a pattern that asks about words, each character
 * of the line is framed: by underscores if it belongs to a word, and by newlines if not. Between two frames RE2's own
 * \b, ^ and $ then tell all there is to know. Underscores and newlines of the line itself get stand-ins.
 */
import { escapeCharacter, SURROGATE_ESCAPE_BASE } from '@tools/core/pattern';

/** Each code unit of the line takes this many places, so a surrogate pair is padded with two NUL stand-ins. */
export const STRIDE = 3;

const FRAME = '[_\\n]';
const [WORD_FRAME, OTHER_FRAME] = [0x5f, 0x0a];
const PADDING = SURROGATE_ESCAPE_BASE;

/** The source of a character or a set, made to match it in its frame. */
export function framedCharacter(source: string): string {
  const expression = new RegExp(source, 'u');
  const standIns = [WORD_FRAME, OTHER_FRAME]
    .filter((code) => expression.test(String.fromCharCode(code)))
    .map((code) => `|${escapeCharacter(String.fromCharCode(SURROGATE_ESCAPE_BASE + code))}`);
  const padding = escapeCharacter(String.fromCharCode(PADDING));
  return `${FRAME}(?:${source}${standIns.join('')})(?:${padding}${padding})?${FRAME}`;
}

/** As much of a string as re2js uses. The frames are worked out as they are read, since a line may be huge. */
export class FramedText {
  /** re2js tells a string by this. */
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
    const place = position - index * STRIDE;
    const isPair = codePoint > 0xffff;
    if (place === 0 || place === (isPair ? 5 : 2)) return this.isWord(codePoint) ? WORD_FRAME : OTHER_FRAME;
    if (isPair) return place < 3 ? line.charCodeAt(index + place - 1) : PADDING;
    return codePoint === WORD_FRAME || codePoint === OTHER_FRAME ? SURROGATE_ESCAPE_BASE + codePoint : codePoint;
  }

  /** re2js only asks whether something that it needs is there at all, so a false yes costs nothing but time. */
  indexOf(_: string, from: number): number {
    return from;
  }

  isBetweenFrames(position: number): boolean {
    return position % STRIDE === 0 && (this.line.codePointAt(position / STRIDE - 1) ?? 0) <= 0xffff;
  }
}
