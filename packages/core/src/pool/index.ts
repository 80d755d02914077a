/**
 * The thread pool that all multi-threaded tools use. It works like a parallel `map` that preserves order: a task may
 * run on any thread, but the main thread emits each task's output, warnings, exit status and value in task order.
 *
 * To use the pool in a tool, read job.ts and the complete example in docs/architecture.md. To see how it works inside,
 * start with scheduler.ts.
 */
export type { Job, Runner, TaskResult } from './job.ts';
export { Pool } from './pool.ts';
export { BYTES_PER_MS, defineRangeJob, type RangeReader } from './ranges.ts';
export { serve } from './serve.ts';
