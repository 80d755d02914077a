import type { CutKernel } from './kernel.ts';
import { CUT_KERNEL_BINARY } from './kernel-binary.ts';
import { ScanBuffer } from './scan-buffer.ts';

/** A `ScanBuffer` whose kernel can cut too. */
export class CutBuffer extends ScanBuffer {
  declare kernel: CutKernel | undefined;
  protected override readonly binary: string = CUT_KERNEL_BINARY;
}
