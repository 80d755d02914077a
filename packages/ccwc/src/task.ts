import type { Tallier, Tally } from '@tools/core/count';
import { attempt, type ByteString, Input, type Source, watchEncoding } from '@tools/core/io';
import { linesOfRange, type Range } from './ranges.ts';

/** A whole file, or a range of one that is open. */
export type Task = { readonly size: number } & (
  | { readonly path: ByteString }
  | { readonly fd: number; readonly range: Range }
);

/**
 * A task's tally, or undefined if there is anything to tell the user. The main thread then counts it again the
 * ordinary way, which keeps messages in one place and in operand order.
 */
export function perform(task: Task, tallier: Tallier, watch: (source: Source) => Source): Tally | undefined {
  return attempt(() => {
    if ('range' in task) return tallier.count(watch(linesOfRange(new Input(task.fd, true), task.range)));
    const input = Input.open(task.path);
    try {
      let isWide = false;
      const source = watchEncoding(input, ({ name }) => {
        isWide = name !== 'utf-8';
      });
      const tally = tallier.count(watch(source));
      return isWide ? undefined : tally;
    } finally {
      input.close();
    }
  });
}
