/**
 * Synchronous input and output on file descriptors.
 *
 * - A `Source` is anything that can fill a buffer with bytes. `Input` is a source that reads a descriptor, and the
 *   functions that decode text or split lines wrap another source.
 * - `Output` buffers writes. It is flushed before any read that may block.
 * - `files.ts` opens files by path.
 * - `errors.ts` defines the error classes, and distinguishes system errors from bugs.
 */
export { sleep } from './blocking.ts';
export { DecodeError } from './decoding.ts';
export {
  BinaryError,
  decodeSource,
  type Encoding,
  encodingAdvice,
  encodingFamily,
  isMisdecoded,
  UTF8_BOM,
} from './encoding.ts';
export { DETECTION_SIZE, watchEncoding } from './encoding-detection.ts';
export {
  attempt,
  catching,
  errorCode,
  isNotFound,
  reasonFor,
  rethrowBug,
  ToolError,
  UsageError,
  WriteError,
  withHint,
} from './errors.ts';
export {
  closeDescriptor,
  openToRead,
  openToWrite,
  readFile,
  truncateDescriptor,
} from './files.ts';
export { type ByteRange, CHUNK_SIZE, Input, readChunks, type Source } from './input.ts';
export { type LineEnd, MAX_LINE, MAX_PATH, NEWLINE, readLineBatches, readLineBlocks } from './lines.ts';
export { Output } from './output.ts';
export { IS_DENO } from './runtime.ts';
export { Slice, SliceWriter } from './slice.ts';
export { readSmallFile } from './small-file.ts';
export { systemPath } from './system-path.ts';
export { openWasi } from './wasi.ts';
