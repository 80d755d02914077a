import { catching } from '../io/errors.ts';
import { LineBuffer } from '../io/line-buffer.ts';
import { allocatePadded } from '../io/slice.ts';
import { instantiate } from '../io/webassembly.ts';
import type { ScanKernel } from './kernel.ts';
import { KERNEL_BINARY } from './kernel-binary.ts';

/** Loading the kernel takes as long as scanning about this much without it. */
const MIN_KERNEL_INPUT = 64 * 1024;
const PAGE_SIZE = 64 * 1024;

/** A buffer that moves into the kernel's memory once enough input has come to repay loading that. */
export class ScanBuffer extends LineBuffer {
  /** Set while `bytes` is its window. */
  kernel: ScanKernel | undefined;
  protected readonly binary: string = KERNEL_BINARY;

  constructor(private inputBeforeKernel: number = MIN_KERNEL_INPUT) {
    super();
  }

  override received(length: number): void {
    this.inputBeforeKernel -= length;
  }

  override reserve(size: number, kept: number): void {
    if (this.inputBeforeKernel <= 0) this.loadKernel(Math.max(size, this.bytes.length), kept);
    if (size <= this.bytes.length) return;
    const window = this.kernel && windowOf(this.kernel, size);
    if (window) this.bytes = window;
    else this.leaveKernel(size, kept);
  }

  /** For input that has been read elsewhere. Where there is a kernel, `bytes` then has room for a copy. */
  kernelFor(length: number): this['kernel'] {
    const isDue = this.inputBeforeKernel <= 0;
    this.received(length);
    if (isDue || this.kernel) this.reserve(length, 0);
    return this.kernel;
  }

  private loadKernel(size: number, kept: number): void {
    this.inputBeforeKernel = Number.POSITIVE_INFINITY;
    const kernel = instantiate<ScanKernel>(this.binary);
    const window = kernel && windowOf(kernel, size);
    if (!window) return;
    this.kernel = kernel;
    this.moveTo(window, kept);
  }

  private leaveKernel(size: number, kept: number): void {
    this.kernel = undefined;
    this.moveTo(allocatePadded(size), kept);
  }
}

/** Undefined if the memory cannot grow. Where it does, every older view of it is emptied. */
function windowOf({ memory, WINDOW, SLACK }: ScanKernel, size: number): Buffer | undefined {
  const pages = Math.ceil((WINDOW.value + size + SLACK.value - memory.buffer.byteLength) / PAGE_SIZE);
  if (pages > 0 && catching(RangeError, () => memory.grow(pages)) === undefined) return undefined;
  return Buffer.from(memory.buffer, WINDOW.value, size);
}
