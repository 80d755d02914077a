/**
 * Counting lines, words and characters. A `ChunkCounter` feeds whole characters to a `Scanner`, which is the WebAssembly
 * kernel or its plain reference. The public part is what core's README documents; the rest serves ccwc and may change.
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
