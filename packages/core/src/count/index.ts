/** Counting. The public part is what core's README documents; the rest serves ccwc and may change. */
export { Counter, count, countFile, countStream } from './counter.ts';
export type { CountField, CountOptions, Counts } from './counts.ts';

/** @internal */
export { addCounts, COUNT_FIELDS, emptyTally, pickCounts, type Tally } from './counts.ts';
/** @internal */
export { Tallier } from './tallier.ts';
