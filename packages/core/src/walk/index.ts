/**
 * The walk for programs, as core's README documents it. A `Cursor` takes the tools' walker through a tree and gives plain
 * data. `for` has one in its own thread and `for await` in a worker, so the two cannot come to differ.
 */
export type { FileRecord } from '../stat/file-record.ts';
export * from './walk.ts';
