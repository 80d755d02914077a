/**
 * Counts lines, words, characters and paragraphs. A `ChunkCounter` splits the input at character boundaries and passes
 * it to a `Scanner`: `SimdScanner` (WebAssembly) or `PlainScanner` (the JavaScript fallback). Only the exports
 * documented in core's README are public. The others exist for ccwc and may change.
 */
export { ChunkCounter } from './chunk-counter.ts';
export {
  COUNT_FIELDS,
  type CountField,
  type CountOptions,
  type Counts,
  pickCounts,
  type RangeCounts,
  zeroCounts,
} from './counts.ts';
