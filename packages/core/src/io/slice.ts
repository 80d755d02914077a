import type { ByteString } from '../bytes/byte-string.ts';
import type { Output } from './output.ts';

/** Slices are read and written four bytes at a time, so their buffers go on for a little past the end. */
const PADDING = 8;
/** Half of what a pipe holds, so that the reader works while the next block is made. */
const CAPACITY = 32 * 1024;
/** Past this, a call into Node copies faster than a loop does. */
const LONG_SLICE = 256;

export function allocatePadded(size: number): Buffer {
  return Buffer.allocUnsafeSlow(size + PADDING).subarray(0, size);
}

/**
 * A stretch of a buffer, moved from line to line in place. A string for each line is easier to handle, but V8 compares
 * and joins such strings three times as slowly.
 */
export class Slice {
  bytes: Buffer = allocatePadded(0);
  view: DataView = new DataView(this.bytes.buffer);
  start = 0;
  end = 0;

  static of(text: ByteString): Slice {
    const slice = new Slice();
    slice.setBuffer(allocatePadded(text.length));
    slice.bytes.write(text, 'latin1');
    return slice;
  }

  /** Takes in the whole of a buffer that has padding. */
  setBuffer(bytes: Buffer): void {
    this.bytes = bytes;
    this.view = new DataView(bytes.buffer, bytes.byteOffset);
    this.start = 0;
    this.end = bytes.length;
  }

  moveTo(other: Slice, start: number = other.start, end: number = other.end): void {
    // Storing a reference costs a write barrier, and most lines share their buffer with the last.
    if (this.view !== other.view) {
      this.bytes = other.bytes;
      this.view = other.view;
    }
    this.start = start;
    this.end = end;
  }

  /** Takes a copy of its bytes, since their buffer is about to be reused. */
  detach(): void {
    const copy = allocatePadded(this.end - this.start);
    this.bytes.copy(copy, 0, this.start, this.end);
    this.setBuffer(copy);
  }

  /** Byte order. */
  compare(other: Slice): number {
    const { view, start } = this;
    const length = this.end - start;
    const otherLength = other.end - other.start;
    const shared = Math.min(length, otherLength);
    let offset = 0;
    while (offset + 4 <= shared && view.getInt32(start + offset) === other.view.getInt32(other.start + offset))
      offset += 4;
    for (; offset < shared; offset++) {
      const difference = view.getUint8(start + offset) - other.view.getUint8(other.start + offset);
      if (difference !== 0) return difference;
    }
    return length - otherLength;
  }

  toString(): ByteString {
    return this.bytes.toString('latin1', this.start, this.end);
  }
}

/** Gathers slices into blocks for an output. */
export class SliceWriter {
  private readonly bytes = allocatePadded(CAPACITY + LONG_SLICE);
  private readonly view = new DataView(this.bytes.buffer);
  private length = 0;
  /** Whole lines that are yet to be copied. */
  private readonly run = new Slice();

  constructor(private readonly output: Pick<Output, 'writeBlock'>) {}

  write(slice: Slice, start: number = slice.start, end: number = slice.end): void {
    this.endRun();
    if (end - start > LONG_SLICE) {
      this.writeLong(slice.bytes.subarray(start, end));
      return;
    }
    const from = slice.view;
    const to = this.view;
    for (let index = start, target = this.length; index < end; index += 8, target += 8) {
      to.setInt32(target, from.getInt32(index, true), true);
      to.setInt32(target + 4, from.getInt32(index + 4, true), true);
    }
    this.advance(end - start);
  }

  /** A line and its end. Lines that follow each other in their buffer are copied together, later. */
  writeLine(line: Slice, lineEnd: ByteString): void {
    const { run } = this;
    if (line.end === line.bytes.length) {
      this.write(line);
      this.writeText(lineEnd);
    } else if (line.view === run.view && line.start === run.end && run.end - run.start < CAPACITY) {
      run.end = line.end + 1;
    } else {
      this.endRun();
      run.moveTo(line, line.start, line.end + 1);
    }
  }

  /** For a few bytes. */
  writeText(text: ByteString): void {
    this.endRun();
    for (let index = 0; index < text.length; index++) {
      this.view.setUint8(this.length, text.charCodeAt(index));
      this.advance(1);
    }
  }

  flush(): void {
    this.endRun();
    const { length } = this;
    this.length = 0;
    this.output.writeBlock(this.bytes.subarray(0, length));
  }

  private endRun(): void {
    const { run } = this;
    const { start, end } = run;
    if (start === end) return;
    run.start = end;
    this.write(run, start, end);
  }

  private writeLong(bytes: Buffer): void {
    if (this.length + bytes.length <= CAPACITY) {
      this.bytes.set(bytes, this.length);
      this.advance(bytes.length);
    } else {
      this.flush();
      this.output.writeBlock(bytes);
    }
  }

  private advance(length: number): void {
    this.length += length;
    if (this.length >= CAPACITY) this.flush();
  }
}
