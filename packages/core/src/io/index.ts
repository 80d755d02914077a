/**
 * Synchronous input and output on descriptors. A `Source` is anything that fills a buffer; decoding and line splitting
 * wrap one in another. `Output` buffers, and is flushed before a read that may block. `files.ts` opens paths, and
 * `errors.ts` tells a system error from a bug.
 * @internal
 */
export * from './blocking.ts';
export * from './decoding.ts';
export * from './encoding.ts';
export * from './encoding-detection.ts';
export * from './errors.ts';
export * from './files.ts';
export * from './input.ts';
export * from './line-buffer.ts';
export * from './lines.ts';
export * from './output.ts';
export * from './slice.ts';
export * from './small-file.ts';
export * from './terminal.ts';
export { wasiBridge } from './wasi.ts';
