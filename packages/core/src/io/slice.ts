import type { ByteString } from '../bytes/byte-string.ts';
import type { Output } from './output.ts';

/**
 * The number of spare bytes after the end of a buffer. `SliceWriter` copies eight bytes per step, as two 32-bit words,
 * so it may read and write slightly past the end of the data.
 */
const PADDING = 8;
/**
 * The size in bytes at which `SliceWriter` flushes. It is half the capacity of a pipe, so the reading process can
 * consume one block while the next is being filled.
 */
const CAPACITY = 32 * 1024;
/** Above this length in bytes, a native copy is faster than a JavaScript loop. */
const LONG_SLICE = 256;

export function allocatePadded(size: number): Buffer {
  return Buffer.allocUnsafeSlow(size + PADDING).subarray(0, size);
}

/**
 * A mutable view of a range of bytes in a buffer, usually one line. One `Slice` is reused for line after line. A string
 * for each line would be simpler, but V8 compares and joins those strings three times more slowly.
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

  /** Points this slice at the whole of `bytes`, which must have spare bytes after its end, as from `allocatePadded`. */
  setBuffer(bytes: Buffer): void {
    this.bytes = bytes;
    this.view = new DataView(bytes.buffer, bytes.byteOffset);
    this.start = 0;
    this.end = bytes.length;
  }

  moveTo(other: Slice, start: number = other.start, end: number = other.end): void {
    // Skip the assignments if the buffer is unchanged, as it is for most lines. Storing an object reference is slow
    // because it triggers the garbage collector's write barrier.
    if (this.view !== other.view) {
      this.bytes = other.bytes;
      this.view = other.view;
    }
    this.start = start;
    this.end = end;
  }

  /** Copies the slice's bytes into a buffer of its own. Call it before the shared read buffer is overwritten. */
  detach(): void {
    const copy = allocatePadded(this.end - this.start);
    this.bytes.copy(copy, 0, this.start, this.end);
    this.setBuffer(copy);
  }

  /** Compares two slices byte by byte, like `memcmp`. Returns a negative number, zero or a positive number. */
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

/** Collects many small slices in a buffer, and writes them to an `Output` in large blocks. */
export class SliceWriter {
  private readonly bytes = allocatePadded(CAPACITY + LONG_SLICE);
  private readonly view = new DataView(this.bytes.buffer);
  private length = 0;
  /** A run of adjacent lines that were passed to `writeLine` and have not been copied into `bytes` yet. */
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

  /**
   * Writes a line and its terminator. Lines that are adjacent in their buffer are collected and copied in one step, so
   * call `flush` before that buffer is overwritten.
   */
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

  /** Writes a short string, such as a delimiter. It copies one byte at a time, so it is slow for long strings. */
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
