/**
 * Counting lines, words and characters. A `ChunkCounter` feeds whole characters to a `Scanner`, which is the WebAssembly
 * kernel or its plain reference. The public part is what core's README documents; the rest serves ccwc and may change.
 */

/** @internal */
export { ChunkCounter } from './chunk-counter.ts';
export { Counter, count, countFile, countStream } from './counter.ts';
export type { CountField, CountOptions, Counts } from './counts.ts';
/** @internal */
export { addCounts, COUNT_FIELDS, joinCounts, pickCounts, type RangeCounts, zeroCounts } from './counts.ts';
