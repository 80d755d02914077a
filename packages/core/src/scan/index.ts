/**
 * Finds bytes, lines and literal strings with a WebAssembly SIMD module (the kernel). Input is read directly into a
 * `ScanBuffer`, which loads the kernel only if WebAssembly is available and the input is large enough to be worth the
 * loading time. Every caller therefore also needs a JavaScript fallback.
 */
export { BlockLines } from './block-lines.ts';
export type { ScanKernel } from './kernel.ts';
export { CUT_KERNEL_BINARY } from './kernel-binary.ts';
export { LineReader } from './line-reader.ts';
export { ScanBuffer } from './scan-buffer.ts';
