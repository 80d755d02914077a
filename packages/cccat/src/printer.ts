import { b } from '@tools/core/bytes';
import { CHUNK_SIZE, NEWLINE, type Output } from '@tools/core/io';
import { ScanBuffer, type ScanKernel } from '@tools/core/scan';
import type { Markup } from './settings.ts';

const [TAB, RETURN, DELETE] = [0x09, 0x0d, 0x7f];
const [SPACE, DOLLAR, DASH, ZERO, NINE, LETTER_M, CARET] = [0x20, 0x24, 0x2d, 0x30, 0x39, 0x4d, 0x5e];
const TOP_BITS = 0x80808080 | 0;
const NUMBER_WIDTH = 6;
const MAX_NUMBER_LENGTH = 20;
/**
 * The number of input bytes formatted at a time. The output buffer is large enough for this many even if every byte is
 * a newline that gets a line number.
 */
const STEP = 16 * 1024;

/**
 * Implements -n, -b, -s, -E, -T and -v. It formats the input chunk by chunk, and carries its state across chunks and
 * files, so it never has to store a whole line.
 */
export class Printer {
  private readonly buffer = Buffer.allocUnsafe(STEP * (MAX_NUMBER_LENGTH + 4));
  private readonly view = new DataView(this.buffer.buffer, this.buffer.byteOffset);
  /**
   * The output for each input byte, such as `^I` for a tab: up to four bytes packed into a little-endian integer.
   * `lengths` has the number of bytes in each.
   */
  private readonly replacements = new Int32Array(256);
  private readonly lengths = new Uint8Array(256);
  /** The most recent line number as ASCII digits, padded on the left with spaces and followed by a tab. */
  private readonly number = Buffer.from('0\t'.padStart(MAX_NUMBER_LENGTH));
  private numberStart = MAX_NUMBER_LENGTH - 1 - NUMBER_WIDTH;
  /**
   * How many newlines in a row were just read: 0 within a line, 1 at the start of a line, and 2 after an empty line.
   */
  private newlines = 1;
  /**
   * Whether the last chunk ended in a carriage return that has not been printed yet. -E prints it as `^M` only if a
   * newline follows, which the next chunk will show.
   */
  private hasPendingReturn = false;
  private readonly onlyNumbers: boolean;

  constructor(
    private readonly markup: Markup,
    private readonly output: Output,
    private readonly scanBuffer: ScanBuffer = new ScanBuffer(),
  ) {
    const { squeezes, showsEnds, showsTabs, showsControls } = markup;
    this.onlyNumbers = markup.numbers !== undefined && !(squeezes || showsEnds || showsTabs || showsControls);
    for (let byte = 0; byte < 256; byte++) {
      const isShown = byte === TAB ? markup.showsTabs : markup.showsControls;
      const replacement = isShown ? caretNotation(byte) : [byte];
      this.replacements[byte] = replacement.reduceRight((word, each) => (word << 8) | each, 0);
      this.lengths[byte] = replacement.length;
    }
  }

  write(chunk: Buffer): void {
    const suitsKernel = this.onlyNumbers && chunk.length <= CHUNK_SIZE;
    const kernel = suitsKernel ? this.scanBuffer.kernelFor(chunk.length) : undefined;
    if (kernel) this.numberInKernel(chunk, kernel);
    else this.writeInSteps(chunk);
  }

  end(): void {
    if (this.hasPendingReturn) this.output.write(b`\r`);
  }

  /**
   * Prints a chunk with its lines numbered by WebAssembly code. That code has its own memory, so the current line
   * number is copied in before the call and back out after it.
   */
  private numberInKernel(chunk: Buffer, kernel: ScanKernel): void {
    const memory = new Uint8Array(kernel.memory.buffer);
    const number = memory.subarray(kernel.LINE_NUMBER.value).subarray(0, MAX_NUMBER_LENGTH);
    this.scanBuffer.bytes.set(chunk);
    number.set(this.number);
    const end = kernel.numberLines(chunk.length, this.newlines > 0, this.markup.numbers === 'all');
    this.number.set(number);
    this.numberStart = Math.min(this.numberStart, number.lastIndexOf(SPACE) + 1);
    this.newlines = chunk.at(-1) === NEWLINE ? 1 : 0;
    this.output.writeBlock(memory.subarray(kernel.HEADROOM.value, end));
  }

  private writeInSteps(chunk: Buffer): void {
    const input = new DataView(chunk.buffer, chunk.byteOffset, chunk.length);
    for (let start = 0; start < chunk.length; start += STEP) {
      this.output.writeBlock(this.buffer.subarray(0, this.format(input, start, Math.min(start + STEP, chunk.length))));
    }
  }

  // biome-ignore lint/complexity/noExcessiveCognitiveComplexity: This loop runs for every byte. As one function it keeps its state in local variables, which V8 holds in registers.
  private format(input: DataView, start: number, end: number): number {
    const { view, replacements, lengths } = this;
    const { numbers, squeezes, showsEnds, showsControls } = this.markup;
    const highBits = showsControls ? TOP_BITS : 0;
    let { newlines } = this;
    let length = 0;
    if (this.hasPendingReturn) view.setUint8(length++, RETURN);

    for (let index = start; index < end; ) {
      const byte = input.getUint8(index++);
      if (newlines > 0) {
        if (byte === NEWLINE && squeezes && newlines > 1) continue;
        if (numbers === 'all' || (numbers !== undefined && byte !== NEWLINE)) length = this.writeNumber(length);
      }
      if (byte === NEWLINE) {
        length = showsEnds ? this.writeShownEnd(length) : length;
        view.setUint8(length++, NEWLINE);
        newlines = newlines === 0 ? 1 : 2;
        continue;
      }
      newlines = 0;
      view.setInt32(length, replacements[byte] as number, true);
      length += lengths[byte] as number;

      // Copy the input four bytes at a time, up to the next byte that may need replacing: a control character or, with
      // -v, any byte from DEL up. `special` flags such bytes, and `plain` is the number of bytes before the first one.
      for (let plain = 4; plain === 4 && index + 4 <= end; index += plain, length += plain) {
        const word = input.getInt32(index, true);
        const special = ((word - 0x20202020) & ~word & TOP_BITS) | (((word + 0x01010101) | word) & highBits);
        view.setInt32(length, word, true);
        if (special !== 0) plain = (31 - Math.clz32(special & -special)) >> 3;
      }
    }
    this.newlines = newlines;
    this.hasPendingReturn = showsEnds && length > 0 && view.getUint8(length - 1) === RETURN;
    return this.hasPendingReturn ? length - 1 : length;
  }

  /**
   * Writes `$` at `offset` to mark the end of a line, for -E. A carriage return just before it becomes `^M`. Returns
   * the offset after the `$`.
   */
  private writeShownEnd(offset: number): number {
    const { view } = this;
    let length = offset;
    if (length > 0 && view.getUint8(length - 1) === RETURN) {
      view.setUint8(length - 1, CARET);
      view.setUint8(length++, LETTER_M);
    }
    view.setUint8(length, DOLLAR);
    return length + 1;
  }

  /**
   * Writes the next line number at `offset` in the buffer, and returns the new length. Incrementing the ASCII digits in
   * place is several times as fast as converting a number to a string.
   */
  private writeNumber(offset: number): number {
    const { number, view } = this;
    let digit = MAX_NUMBER_LENGTH - 2;
    while (number[digit] === NINE) number[digit--] = ZERO;
    number[digit] = (number[digit] === SPACE ? ZERO : (number[digit] as number)) + 1;
    this.numberStart = Math.min(this.numberStart, digit);
    let length = offset;
    for (let index = this.numberStart; index < MAX_NUMBER_LENGTH; index++)
      view.setUint8(length++, number[index] as number);
    return length;
  }
}

/** Returns the bytes that -v prints for a byte: `^A` for 0x01, `^?` for 0x7f, and `M-^A` for 0x81. */
function caretNotation(byte: number): number[] {
  if (byte > DELETE) return [LETTER_M, DASH, ...caretNotation(byte - 0x80)];
  return byte < SPACE || byte === DELETE ? [CARET, byte ^ 0x40] : [byte];
}
