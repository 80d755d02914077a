/**
 * What a task of the pool writes while earlier tasks are still running. It is kept as data, which the main thread commits
 * once those have finished. Only core knows of it: a tool writes to its `Context` in the same way whenever it runs.
 */
import type { ByteString, Text } from '../bytes/byte-string.ts';

/** Anything but plain bytes. Each kind stands for one method of `Context` or `Output`, or for the task's value. */
export type Effect =
  | [kind: 'warn', message: Text]
  | [kind: 'warnOnce', key: string, first: Text, later: Text | undefined]
  | [kind: 'writeOnce', key: string, first: ByteString, later: ByteString]
  | [kind: 'raiseStatus', status: number | undefined]
  | [kind: 'value', value: unknown];

/** Abandons a task that is being recorded. The main thread runs it again once all earlier tasks are committed. */
export class Postponed extends Error {}

/** A task whose output or result takes more than this is postponed, so that it does not wait in memory. */
export const MAX_RECORDED_SIZE: number = 8 * 1024 * 1024;

export class Recording {
  /** Whether this thread is recording a task. */
  static isActive = false;
  size = 0;
  readonly effects: Effect[] = [];
  /** For each effect, the number of recorded bytes that come before it. */
  readonly offsets: number[] = [];
  /** The keys that `Output.writeOnce` has recorded. A later use of one of them cannot be the first. */
  readonly usedKeys: Set<string> = new Set();
  readonly blocks: Uint8Array[] = [];

  /** The block is kept, not copied. */
  add(block: Uint8Array): void {
    this.blocks.push(block);
    this.size += block.length;
    if (this.size > MAX_RECORDED_SIZE) throw new Postponed();
  }
}

/** To be called before what a recording cannot hold or undo, such as reading a pipe or running git. */
export function postponeIfRecording(): void {
  if (Recording.isActive) throw new Postponed();
}
