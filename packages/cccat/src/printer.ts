import { b } from '@tools/core/bytes';
import { CHUNK_SIZE, NEWLINE, type Output } from '@tools/core/io';
import { ScanBuffer, type ScanKernel } from '@tools/core/scan';
import type { Markup } from './settings.ts';

const [TAB, RETURN, DELETE] = [0x09, 0x0d, 0x7f];
const [SPACE, DOLLAR, DASH, ZERO, NINE, LETTER_M, CARET] = [0x20, 0x24, 0x2d, 0x30, 0x39, 0x4d, 0x5e];
const TOP_BITS = 0x80808080 | 0;
const NUMBER_WIDTH = 6;
const MAX_NUMBER_LENGTH = 20;
/** Input is taken in steps small enough for the buffer even if every byte is a numbered line. */
const STEP = 16 * 1024;

/** Numbers lines and shows invisible bytes. Lines run on across chunks and files, so none is ever held whole. */
export class Printer {
  private readonly buffer = Buffer.allocUnsafe(STEP * (MAX_NUMBER_LENGTH + 4));
  private readonly view = new DataView(this.buffer.buffer, this.buffer.byteOffset);
  /** What each byte becomes: up to four bytes packed into a word, and how many. */
  private readonly replacements = new Int32Array(256);
  private readonly lengths = new Uint8Array(256);
  /** The last line number, as the text that is printed. */
  private readonly number = Buffer.from('0\t'.padStart(MAX_NUMBER_LENGTH));
  private numberStart = MAX_NUMBER_LENGTH - 1 - NUMBER_WIDTH;
  /** Newlines since the last other byte; the input starts as if after one. */
  private newlines = 1;
  /** With -E alone, a carriage return is shown only if a newline follows, which may be in the next chunk. */
  private holdsReturn = false;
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
    if (this.holdsReturn) this.output.write(b`\r`);
  }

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

  // biome-ignore lint/complexity/noExcessiveCognitiveComplexity: It runs for every byte, and keeps its state in locals, which V8 holds in registers.
  private format(input: DataView, start: number, end: number): number {
    const { view, replacements, lengths } = this;
    const { numbers, squeezes, showsEnds, showsControls } = this.markup;
    const highBits = showsControls ? TOP_BITS : 0;
    let { newlines } = this;
    let length = 0;
    if (this.holdsReturn) view.setUint8(length++, RETURN);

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

      // Ordinary bytes go four at a time, up to the first that is a control character or, with -v, DEL or above.
      for (let plain = 4; plain === 4 && index + 4 <= end; index += plain, length += plain) {
        const word = input.getInt32(index, true);
        const others = ((word - 0x20202020) & ~word & TOP_BITS) | (((word + 0x01010101) | word) & highBits);
        view.setInt32(length, word, true);
        if (others !== 0) plain = (31 - Math.clz32(others & -others)) >> 3;
      }
    }
    this.newlines = newlines;
    this.holdsReturn = showsEnds && length > 0 && view.getUint8(length - 1) === RETURN;
    return this.holdsReturn ? length - 1 : length;
  }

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

  /** Counts up in the digits themselves, which is several times as fast as converting a number. */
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

/** `^A` for a control character, and `M-` before the notation for the low seven bits for a byte above ASCII. */
function caretNotation(byte: number): number[] {
  if (byte > DELETE) return [LETTER_M, DASH, ...caretNotation(byte - 0x80)];
  return byte < SPACE || byte === DELETE ? [CARET, byte ^ 0x40] : [byte];
}
