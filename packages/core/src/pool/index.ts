/**
 * The one worker pool: an ordered map over tasks. A task may run on any thread, and the main thread commits its output,
 * messages, status and value in the order of the tasks. `job.ts` is all that a tool's author needs to read, and
 * docs/architecture.md has a diagram and a whole example.
 * @internal
 */
export * from './job.ts';
export * from './pool.ts';
export * from './ranges.ts';
export * from './serve.ts';
