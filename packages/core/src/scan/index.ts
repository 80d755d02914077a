/**
 * Finding bytes, lines and literals with WebAssembly SIMD. Input is read straight into a `ScanBuffer`, which has the
 * kernel only for input that repays loading it, and only where there is WebAssembly: each user has a plain way too.
 * @internal
 */
export * from './block-lines.ts';
export * from './byte-counter.ts';
export * from './cut-buffer.ts';
export * from './kernel.ts';
export * from './line-reader.ts';
export * from './needles.ts';
export * from './scan-buffer.ts';
