/** @internal Byte-exact paths, chunked input, buffered output and system errors. */
export * from './blocking.ts';
export * from './bytes.ts';
export * from './encoding.ts';
export * from './encoding-detection.ts';
export * from './errors.ts';
export * from './excerpt.ts';
export * from './input.ts';
export * from './lines.ts';
export * from './output.ts';
export { IS_DENO } from './runtime.ts';
export * from './slice.ts';
export * from './system-path.ts';
export * from './terminal.ts';
export { wasiBridge } from './wasi.ts';
