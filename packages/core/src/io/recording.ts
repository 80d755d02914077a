/**
 * Captures the output of a thread pool task that runs before earlier tasks have finished.
 *
 * Output must appear in task order, so a task that runs early cannot write to the real streams. Its bytes and its side
 * effects (warnings, exit status) are stored in a `Recording` instead. When all earlier tasks are done, the main thread
 * "commits" the recording: it writes the bytes and performs each effect at its original position.
 *
 * For example, a task that writes "a\n", warns "oops" and then writes "b\n" is recorded as:
 *
 *   bytes     "a\nb\n"
 *   effects   [['warn', 'oops']]
 *   offsets   [2]                  The warning comes after 2 bytes of output.
 *
 * Some actions cannot be recorded or repeated, such as reading a pipe. They call `postponeIfRecording` first, which
 * abandons the task so that the main thread can run it in order. Tools never see any of this: they write to their
 * `Context` in the same way whether or not they are being recorded. See also pool/scheduler.ts.
 */
import type { ByteString, Text } from '../bytes/byte-string.ts';

/**
 * Something that a pool task did besides writing bytes, saved so that the main thread can do it later. For example,
 * `['warn', 'oops']` represents the call `context.warn('oops')`. Each kind names a method of `Context` or `Output`,
 * except `value`, which holds the task's return value.
 */
export type Effect =
  | [kind: 'warn', message: Text]
  | [kind: 'warnOnce', key: string, first: Text, later: Text | undefined]
  | [kind: 'writeOnce', key: string, first: ByteString, later: ByteString]
  | [kind: 'raiseStatus', status: number | undefined]
  | [kind: 'value', value: unknown];

/**
 * Thrown to abandon a pool task whose output is being recorded. The partial output is discarded, and the main thread
 * runs the task again from the start once the output of all earlier tasks has been written.
 */
export class Postponed extends Error {}

/**
 * The limit, in bytes, on the output or result that is kept in memory for a task that runs ahead of earlier tasks. A
 * task that exceeds it is abandoned and rerun later on the main thread, where it can write directly.
 */
export const MAX_RECORDED_SIZE: number = 8 * 1024 * 1024;

/** The output and side effects of one batch of pool tasks, kept in memory until earlier tasks have finished. */
export class Recording {
  /** True while the current thread is running a task whose output is being recorded. */
  static isActive = false;
  size = 0;
  readonly effects: Effect[] = [];
  /** For each element of `effects`, the number of output bytes that were written before it. */
  readonly offsets: number[] = [];
  /**
   * The keys passed to `Output.writeOnce` during this recording. Only a key's first use here needs an effect, because
   * only that one might be the first in the whole output.
   */
  readonly usedKeys: Set<string> = new Set();
  readonly blocks: Uint8Array[] = [];

  /** Appends a block of output without copying it. Throws `Postponed` if the recording becomes too large. */
  add(block: Uint8Array): void {
    this.blocks.push(block);
    this.size += block.length;
    if (this.size > MAX_RECORDED_SIZE) throw new Postponed();
  }
}

/**
 * Abandons the current pool task, by throwing `Postponed`, if it is running ahead of earlier tasks. The main thread
 * then reruns it in order. Call this before any action that cannot be repeated or undone, such as reading a pipe or
 * running git.
 */
export function postponeIfRecording(): void {
  if (Recording.isActive) throw new Postponed();
}
