import type { ByteString } from '@tools/core/bytes';
import { NEWLINE, readLineBlocks, type Source } from '@tools/core/io';
import type { Matcher } from '../match/matcher.ts';
import type { Line, Printer } from '../print/printer.ts';
import type { Settings } from '../settings.ts';

export interface SearchResult {
  readonly count: number;
  /** Whether a selected line went unprinted because the input is not text. */
  readonly withheld: boolean;
  /** The bytes that were read past the last selected line. */
  readonly overread: number;
}

export const NO_MATCHES: SearchResult = { count: 0, withheld: false, overread: 0 };

/** The search of one input: which lines are selected, and which are their context. */
export class Search {
  private block: ByteString = '';
  private blockOffset = 0;
  private bytesRead = 0;
  /** The number of the line that starts at `countedTo` in the block. */
  private lineNumber = 1;
  private countedTo = 0;
  private readonly countsLines: boolean;

  private count = 0;
  private selectedEnd = 0;
  private printedEnd = -1;
  /** The latest lines that were not selected, in case a selected one follows. */
  private before: Line[] = [];
  private afterLeft = 0;
  private hasNul = false;
  private withheld = false;
  private isDone = false;

  constructor(
    private readonly settings: Settings,
    private readonly matcher: Matcher,
    private readonly printer: Printer,
  ) {
    this.countsLines = settings.report === 'lines' && (settings.showsLineNumbers || settings.jsonStyle !== undefined);
  }

  run(source: Source): SearchResult {
    const { lineEnd, binaryFiles } = this.settings;
    for (const bytes of readLineBlocks(this.detectBinary(source), lineEnd)) {
      if (this.hasNul && binaryFiles === 'without-match') return NO_MATCHES;
      const text = bytes.toString('latin1');
      this.searchBlock(text.endsWith(lineEnd) ? text : text.concat(lineEnd));
      if (this.isDone && this.afterLeft === 0) break;
    }
    return { count: this.count, withheld: this.withheld, overread: Math.max(0, this.bytesRead - this.selectedEnd) };
  }

  /** NUL marks a binary file. There it also ends lines, as in GNU, so that they stay short. */
  private detectBinary(source: Source): Source {
    const mindsNul = this.settings.lineEnd === '\n' && this.settings.binaryFiles !== 'text';
    return {
      read: (buffer) => {
        const length = source.read(buffer);
        const first = mindsNul ? buffer.subarray(0, length).indexOf(0) : -1;
        for (let index = first; index >= 0 && index < length; index++) if (buffer[index] === 0) buffer[index] = NEWLINE;
        this.hasNul ||= first >= 0;
        this.bytesRead += length;
        return length;
      },
    };
  }

  private searchBlock(block: ByteString): void {
    this.block = block;
    this.matcher.startBlock(block);
    this.skipLines(this.settings.inverts ? this.selectOthers() : this.selectMatches(), block.length);
    this.numberAt(block.length);
    this.countedTo = 0;
    this.blockOffset += block.length;
  }

  /** Returns where it stopped, as do the next two. */
  private selectMatches(): number {
    const { length } = this.block;
    let position = 0;
    while (position < length && !this.isDone) {
      const { start, end } = this.matcher.nextLine(position);
      if (start === length) break;
      this.skipLines(position, start);
      this.select(start, end);
      position = end + 1;
    }
    return position;
  }

  private selectOthers(): number {
    const { length } = this.block;
    let position = 0;
    while (position < length && !this.isDone) {
      const { start, end } = this.matcher.nextLine(position);
      position = this.selectAll(position, start);
      if (start === length || this.isDone) break;
      this.skipLines(start, end + 1);
      position = end + 1;
    }
    return position;
  }

  private selectAll(from: number, to: number): number {
    let start = from;
    while (start < to && !this.isDone) {
      const end = this.block.indexOf(this.settings.lineEnd, start);
      this.select(start, end);
      start = end + 1;
    }
    return start;
  }

  private select(start: number, end: number): void {
    const { report, maxCount, linesAfter, linesBefore } = this.settings;
    this.selectedEnd = this.blockOffset + end + 1;
    this.isDone = ++this.count >= maxCount || (report !== 'count' && (report !== 'lines' || this.hasNul));
    if (report !== 'lines') return;
    this.afterLeft = this.hasNul ? 0 : linesAfter;
    if (this.hasNul) {
      this.withheld = true;
      return;
    }
    if (this.before.length > 0) for (const line of this.before.splice(0).slice(-linesBefore)) this.print(line);
    this.print(this.lineAt(start, end, true));
  }

  /** Goes over lines that are not selected. */
  private skipLines(from: number, to: number): void {
    const { block } = this;
    const { lineEnd, linesBefore } = this.settings;
    let start = from;
    for (; this.afterLeft > 0 && start < to; this.afterLeft--) {
      const end = block.indexOf(lineEnd, start);
      if (!this.hasNul) this.print(this.lineAt(start, end, false));
      start = end + 1;
    }
    if (linesBefore === 0 || start >= to) return;
    let kept = to;
    for (let left = linesBefore; left > 0 && kept > start; left--)
      kept = kept > 1 ? block.lastIndexOf(lineEnd, kept - 2) + 1 : 0;
    while (kept < to) {
      const end = block.indexOf(lineEnd, kept);
      this.before.push(this.lineAt(kept, end, false));
      kept = end + 1;
    }
    if (this.before.length > 2 * linesBefore) this.before = this.before.slice(-linesBefore);
  }

  private print(line: Line): void {
    if (line.offset !== this.printedEnd) this.printer.startGroup();
    this.printedEnd = line.offset + line.text.length + 1;
    if (!this.printer.line(line)) this.withheld = true;
  }

  private lineAt(start: number, end: number, isSelected: boolean): Line {
    return {
      text: this.block.slice(start, end),
      number: this.numberAt(start),
      offset: this.blockOffset + start,
      isSelected,
    };
  }

  private numberAt(start: number): number {
    const { block, settings } = this;
    for (; this.countsLines && this.countedTo < start; this.lineNumber++) {
      this.countedTo = block.indexOf(settings.lineEnd, this.countedTo) + 1;
    }
    return this.lineNumber;
  }
}
