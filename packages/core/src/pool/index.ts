/**
 * The one worker pool. A tool describes its work as a `Step`, which handles one item and names the items that come right
 * after it, as a directory names its entries. The main thread takes the items in order. Once a run has proved long, any
 * thread may also take later ones ahead of their turn, writing to a draft. An item that needs more than that, such as a
 * message, is left for its turn. So output, errors and status do not depend on the threads.
 * @internal
 */
export * from './large-file.ts';
export * from './pool.ts';
export * from './ranges.ts';
export * from './serve.ts';
export type { Job, RunOptions, Step } from './slices.ts';
