import { allocatePadded } from './slice.ts';

/**
 * The growable buffer that `readLineBlocks` reads into. It can be reused for several inputs. The subclass `ScanBuffer`
 * moves the bytes into WebAssembly memory once the input is large enough.
 */
export class LineBuffer {
  bytes: Buffer = allocatePadded(0);

  /**
   * Ensures that the buffer holds at least `size` bytes. It is called before each read, and may replace `bytes` with a
   * new buffer, in which case the first `kept` bytes are copied over.
   */
  reserve(size: number, kept: number): void {
    if (size > this.bytes.length) this.moveTo(allocatePadded(size), kept);
  }

  /** A hook for subclasses, called after each read with the number of bytes read. */
  received(_length: number): void {}

  protected moveTo(bytes: Buffer, kept: number): void {
    this.bytes.copy(bytes, 0, 0, kept);
    this.bytes = bytes;
  }
}
