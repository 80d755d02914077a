import type { ByteString } from '@tools/core/bytes';
import type { ChunkCounter, RangeCounts } from '@tools/core/count';
import { attempt, Input, type Source, watchEncoding } from '@tools/core/io';
import { linesOfRange, type Range } from './ranges.ts';

/** A whole file, or a range of one that is open. */
export type Task = { readonly size: number } & (
  | { readonly path: ByteString }
  | { readonly fd: number; readonly range: Range }
);

/**
 * A task's counts, or undefined if there is anything to tell the user. The main thread then counts it again the
 * ordinary way, which keeps messages in one place and in operand order.
 */
export function runTask(
  task: Task,
  chunkCounter: ChunkCounter,
  watch: (source: Source) => Source,
): RangeCounts | undefined {
  return attempt(() => {
    if ('range' in task) return chunkCounter.count(watch(linesOfRange(new Input(task.fd, true), task.range)));
    const input = Input.open(task.path);
    try {
      let isWide = false;
      const source = watchEncoding(input, ({ name }) => {
        isWide = name !== 'utf-8';
      });
      const counts = chunkCounter.count(watch(source));
      return isWide ? undefined : counts;
    } finally {
      input.close();
    }
  });
}
