import { BinaryError, DecodeError, MAX_LINE, NEWLINE, readLineBlocks, type Source } from '@tools/core/io';
import type { ScanBuffer } from '@tools/core/scan';
import { Block } from '../match/block.ts';
import type { Matcher } from '../match/matcher.ts';
import type { Line, Printer } from '../print/printer.ts';
import type { Settings } from '../settings.ts';
import { type SearchResult, skipped } from './search-result.ts';

/** The objects that each thread creates once and reuses for every file that it searches. */
export interface SearchComponents {
  readonly settings: Settings;
  readonly matcher: Matcher;
  readonly printer: Printer;
  readonly buffer: ScanBuffer;
}

const NO_BLOCK = new Block(Buffer.alloc(0), 0, '\n');

/** Searches one input, block by block, and sends the selected lines and their context lines to the printer. */
export class Search {
  private readonly settings: Settings;
  private readonly matcher: Matcher;
  private readonly printer: Printer;
  private readonly buffer: ScanBuffer;

  private block = NO_BLOCK;
  private blockOffset = 0;
  private bytesRead = 0;
  /** The line number at offset `countedTo` of the current block. Lines are counted only when a number is needed. */
  private lineNumber = 1;
  private countedTo = 0;

  private count = 0;
  private selectedEnd = 0;
  private printedEnd = -1;
  /** The most recent unselected lines, saved to print as leading context (-B) if a selected line follows. */
  private before: Line[] = [];
  /** The number of trailing context lines (-A) still to print. */
  private afterLeft = 0;
  private hasSuppressedLine = false;
  private isDone = false;

  constructor(
    components: SearchComponents,
    /** Whether a NUL byte has been seen. Pass true to search the rest of a file already known to be binary. */
    private hasNul = false,
  ) {
    this.settings = components.settings;
    this.matcher = components.matcher;
    this.printer = components.printer;
    this.buffer = components.buffer;
  }

  run(source: Source): SearchResult {
    try {
      return this.searchBlocks(source);
    } catch (error) {
      if (!(error instanceof BinaryError || error instanceof DecodeError)) throw error;
      const isBinary = error instanceof BinaryError || (this.hasNul && this.settings.binaryFiles === 'without-match');
      return isBinary ? skipped(this.bytesRead) : { ...this.result, decodeError: error };
    }
  }

  private searchBlocks(source: Source): SearchResult {
    const { buffer } = this;
    const { lineEnd, binaryFiles } = this.settings;
    const terminator = lineEnd.charCodeAt(0);
    for (let { length } of readLineBlocks(this.detectBinary(source), lineEnd, MAX_LINE, buffer)) {
      if (this.hasNul && binaryFiles === 'without-match') return skipped(this.bytesRead);
      // Add a terminator if the last line lacks one. The buffer has room, because the final read left space unused.
      if (buffer.bytes[length - 1] !== terminator) buffer.bytes[length++] = terminator;
      this.searchBlock(new Block(buffer.bytes, length, lineEnd, buffer.kernel));
      if (this.isDone && this.afterLeft === 0) break;
    }
    return this.result;
  }

  private get result(): SearchResult {
    const { count, hasSuppressedLine, hasNul, isDone, bytesRead, selectedEnd } = this;
    return { count, hasSuppressedLine, hasNul, isSkipped: false, isDone, bytesRead, selectedEnd };
  }

  /**
   * Wraps a source so that reading a NUL byte marks the file as binary. As in GNU grep, each NUL is also replaced with
   * a newline, which keeps the lines of binary files short.
   */
  private detectBinary(source: Source): Source {
    const detectsNul = this.settings.lineEnd === '\n' && this.settings.binaryFiles !== 'text';
    return {
      read: (target) => {
        const length = source.read(target);
        const bytes = detectsNul && length > 0 ? target.subarray(0, length) : undefined;
        if (bytes?.includes(0)) {
          this.hasNul = true;
          this.replaceNuls(bytes);
        }
        this.bytesRead += length;
        return length;
      },
    };
  }

  private replaceNuls(bytes: Uint8Array): void {
    const { kernel, bytes: window } = this.buffer;
    const start = bytes.byteOffset - window.byteOffset;
    if (kernel) kernel.replaceByte(start, start + bytes.length, 0, NEWLINE);
    else for (let index = 0; index < bytes.length; index++) if (bytes[index] === 0) bytes[index] = NEWLINE;
  }

  private searchBlock(block: Block): void {
    const { report, maxCount, hasContext } = this.settings;
    const isUnlimited = maxCount === Number.POSITIVE_INFINITY;
    const printBare = isUnlimited && report === 'lines' && !hasContext && !this.hasNul && this.printer.bareLines;
    if (isUnlimited && report === 'count') this.countBlock(block);
    else if (printBare) this.filterBlock(block, printBare);
    else this.selectLines(block);
  }

  private countBlock(block: Block): void {
    const matching = this.matcher.countLines(block);
    this.count += this.settings.inverts ? block.countLines(0, block.length) - matching : matching;
  }

  /** Prints a block's selected lines in one write, without creating a string for each line. */
  private filterBlock(block: Block, print: (lines: Buffer) => boolean): void {
    const { inverts } = this.settings;
    const { length } = block;
    if (inverts) this.count += block.countLines(0, length);
    try {
      for (let position = 0; position < length; ) {
        const { start, end } = this.matcher.nextLine(block, position);
        if (inverts) block.keep(position, start);
        if (start === length) break;
        position = end + 1;
        if (!inverts) block.keep(start, position);
        this.count += inverts ? -1 : 1;
      }
    } finally {
      // If matching throws, for example on a timeout, still print the lines selected so far.
      if (!print(block.kept)) this.hasSuppressedLine = true;
    }
  }

  private selectLines(block: Block): void {
    this.block = block;
    this.skipLines(this.settings.inverts ? this.selectNonMatches() : this.selectMatches(), block.length);
    this.numberAt(block.length);
    this.countedTo = 0;
    this.blockOffset += block.length;
  }

  /** Selects the matching lines of the current block. Returns the offset at which the search stopped. */
  private selectMatches(): number {
    const { length } = this.block;
    let position = 0;
    while (position < length && !this.isDone) {
      const { start, end } = this.matcher.nextLine(this.block, position);
      if (start === length) break;
      this.skipLines(position, start);
      this.select(start, end);
      position = end + 1;
    }
    return position;
  }

  /** Selects the lines of the current block that do not match (-v). Returns the offset at which the search stopped. */
  private selectNonMatches(): number {
    const { length } = this.block;
    let position = 0;
    while (position < length && !this.isDone) {
      const { start, end } = this.matcher.nextLine(this.block, position);
      position = this.selectAll(position, start);
      if (start === length || this.isDone) break;
      this.skipLines(start, end + 1);
      position = end + 1;
    }
    return position;
  }

  /** Selects every line between two offsets, up to the -m limit. Returns the offset after the last selected line. */
  private selectAll(from: number, to: number): number {
    let start = from;
    while (start < to && !this.isDone) {
      const end = this.block.endOfLine(start);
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
      this.hasSuppressedLine = true;
      return;
    }
    if (this.before.length > 0) for (const line of this.before.splice(0).slice(-linesBefore)) this.print(line);
    this.print(this.lineAt(start, end, true));
  }

  /** Handles a run of unselected lines: prints those that are trailing context (-A), and saves the last few for -B. */
  private skipLines(from: number, to: number): void {
    const { block } = this;
    const { linesBefore } = this.settings;
    let start = from;
    for (; this.afterLeft > 0 && start < to; this.afterLeft--) {
      const end = block.endOfLine(start);
      if (!this.hasNul) this.print(this.lineAt(start, end, false));
      start = end + 1;
    }
    if (linesBefore === 0 || start >= to) return;
    let kept = to;
    for (let left = linesBefore; left > 0 && kept > start; left--) kept = block.startOfLine(kept - 1);
    while (kept < to) {
      const end = block.endOfLine(kept);
      this.before.push(this.lineAt(kept, end, false));
      kept = end + 1;
    }
    if (this.before.length > 2 * linesBefore) this.before = this.before.slice(-linesBefore);
  }

  private print(line: Line): void {
    if (line.offset !== this.printedEnd) this.printer.startGroup();
    this.printedEnd = line.offset + line.text.length + 1;
    if (!this.printer.line(line)) this.hasSuppressedLine = true;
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
    if (this.settings.numbersLines && this.countedTo < start) {
      this.lineNumber += this.block.countLines(this.countedTo, start);
      this.countedTo = start;
    }
    return this.lineNumber;
  }
}
