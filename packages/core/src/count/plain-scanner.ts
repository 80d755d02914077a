import { UNICODE_BLANKS } from '../text/blanks.ts';
import { codePointAt, INVALID, sequenceLength } from '../text/utf8.ts';
import { characterWidth } from '../text/width.ts';
import type { RangeCounts } from './counts.ts';
import type { Scanner, ScanOptions } from './scanner.ts';

const WINDOW_SIZE = 64 * 1024;
const [TAB, NEWLINE, FORM_FEED, RETURN] = [0x09, 0x0a, 0x0c, 0x0d];
const SPACES = `\t\n\v\f\r \u2028\u2029${UNICODE_BLANKS}`;
const NO_BREAK_SPACES = '\u00a0\u2007\u202f\u2060';

/**
 * Counts one character at a time in JavaScript. It is used for tiny inputs and when WebAssembly is unavailable, and the
 * tests use it as the reference for the SIMD kernel.
 */
export class PlainScanner implements Scanner {
  readonly window: Buffer = Buffer.allocUnsafe(WINDOW_SIZE);
  private readonly spaces: ReadonlySet<number>;
  private inWord = false;
  private lineHasText = false;
  private column = 0;

  constructor(private readonly options: ScanOptions) {
    const spaces = SPACES + (options.noBreakSpaces ? NO_BREAK_SPACES : '');
    this.spaces = new Set([...spaces].map((space) => space.charCodeAt(0)));
  }

  scan(length: number, counts: RangeCounts): void {
    const { utf8, fields } = this.options;
    const measures = fields.includes('maxLineLength');
    const bytes = this.window.toString('latin1', 0, length);
    for (let index = 0; index < length; ) {
      const lead = bytes.charCodeAt(index);
      const character = utf8 ? codePointAt(bytes, index) : lead;
      index += utf8 && character !== INVALID ? sequenceLength(lead) : 1;
      if (character !== INVALID) counts.chars++;
      if (measures && (utf8 || lead < 0x80)) this.measure(character, counts);

      this.countBreaks(character, counts);
    }
  }

  reset(): void {
    this.inWord = false;
    this.lineHasText = false;
    this.column = 0;
  }

  private countBreaks(character: number, counts: RangeCounts): void {
    const isText = !this.spaces.has(character);
    if (isText && !this.inWord) this.startWord(counts);
    if (character === NEWLINE) this.endLine(counts);
    this.inWord = isText;
  }

  private startWord(counts: RangeCounts): void {
    counts.words++;
    if (!counts.endsInParagraph) counts.paragraphs++;
    if (counts.lines === 0) counts.startsInParagraph = true;
    counts.endsInParagraph = true;
    this.lineHasText = true;
  }

  private endLine(counts: RangeCounts): void {
    counts.lines++;
    counts.endsInParagraph = this.lineHasText;
    this.lineHasText = false;
  }

  private measure(character: number, counts: RangeCounts): void {
    if (character === NEWLINE || character === RETURN || character === FORM_FEED) this.column = 0;
    else if (character === TAB) this.column += 8 - (this.column % 8);
    else this.column += Math.max(0, characterWidth(character));
    counts.maxLineLength = Math.max(counts.maxLineLength, this.column);
  }
}
