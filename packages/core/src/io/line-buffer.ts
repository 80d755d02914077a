import { allocatePadded } from './slice.ts';

/** Where lines are read to. One can serve input after input. */
export class LineBuffer {
  bytes: Buffer = allocatePadded(0);

  /** Called before each read. May move the bytes, and keeps the first `kept` of them. */
  reserve(size: number, kept: number): void {
    if (size > this.bytes.length) this.moveTo(allocatePadded(size), kept);
  }

  /** Called after each read. */
  received(_length: number): void {}

  protected moveTo(bytes: Buffer, kept: number): void {
    this.bytes.copy(bytes, 0, 0, kept);
    this.bytes = bytes;
  }
}
