/**
 * Finding bytes, lines and literals with WebAssembly SIMD. Input is read straight into a `ScanBuffer`, which has the
 * kernel only for input that repays loading it, and only where there is WebAssembly: each user has a plain way too.
 */
export { BlockLines } from './block-lines.ts';
export type { ScanKernel } from './kernel.ts';
export { CUT_KERNEL_BINARY } from './kernel-binary.ts';
export { LineReader } from './line-reader.ts';
export { ScanBuffer } from './scan-buffer.ts';
