/**
 * The one worker pool: an ordered map over tasks. A task may run on any thread, and the main thread commits its output,
 * messages, status and value in the order of the tasks. `job.ts` is all that a tool's author needs to read, and
 * docs/architecture.md has a diagram and a whole example.
 */
export type { Job, Runner, TaskResult } from './job.ts';
export { Pool } from './pool.ts';
export { BYTES_PER_MS, defineRangeJob, type RangeReader } from './ranges.ts';
export { serve } from './serve.ts';
