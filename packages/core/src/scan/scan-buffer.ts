import { catching } from '../io/errors.ts';
import { LineBuffer } from '../io/line-buffer.ts';
import { allocatePadded } from '../io/slice.ts';
import { instantiate } from '../io/webassembly.ts';
import type { ScanKernel } from './kernel.ts';
import { KERNEL_BINARY } from './kernel-binary.ts';

/**
 * The number of bytes to read before loading the WebAssembly kernel. Loading takes about as long as scanning this much
 * input in JavaScript.
 */
const MIN_KERNEL_INPUT = 64 * 1024;
const PAGE_SIZE = 64 * 1024;

/**
 * A read buffer that starts as an ordinary Buffer. Once enough input has arrived to make it worthwhile, it loads the
 * WebAssembly kernel and moves into the kernel's memory, so that the kernel can scan the input without a copy.
 */
export class ScanBuffer extends LineBuffer {
  /** The WebAssembly kernel, if `bytes` is currently its input buffer. Otherwise undefined. */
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

  /**
   * Returns the WebAssembly kernel for scanning a chunk that was read into another buffer, or undefined if the kernel
   * is not loaded. If it returns the kernel, `bytes` has room for the caller to copy the chunk's `length` bytes into
   * it.
   */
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

  /** Moves back to an ordinary Buffer. Used when the kernel is not loaded or its memory cannot grow to `size`. */
  private leaveKernel(size: number, kept: number): void {
    this.kernel = undefined;
    this.moveTo(allocatePadded(size), kept);
  }
}

/**
 * Returns a view of `size` bytes of the kernel's input buffer, growing its memory if needed, or undefined if the memory
 * cannot grow. Growing WebAssembly memory detaches every earlier view of it.
 */
function windowOf({ memory, WINDOW, SLACK }: ScanKernel, size: number): Buffer | undefined {
  const pages = Math.ceil((WINDOW.value + size + SLACK.value - memory.buffer.byteLength) / PAGE_SIZE);
  if (pages > 0 && catching(RangeError, () => memory.grow(pages)) === undefined) return undefined;
  return Buffer.from(memory.buffer, WINDOW.value, size);
}
