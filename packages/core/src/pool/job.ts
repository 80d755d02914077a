/** The return value of a task. Output, warnings and the exit status are not part of it: they go through `Context`. */
export interface TaskResult<Task, Value> {
  /** A value to pass to `RunOptions.commit` on the main thread, after the task's output has been written. */
  readonly value?: Value | undefined;
  /** Further tasks, which are ordered directly after this one. For example, a directory returns its entries. */
  readonly tasks?: readonly Task[] | undefined;
  /**
   * The approximate size of `value` and `tasks` in bytes. Set it if they can be large, so that they count towards the
   * pool's limits on buffered output.
   */
  readonly size?: number;
  /** If true, the run ends after this task. The output and values of all later tasks are discarded. */
  readonly stop?: boolean;
}

/**
 * A kind of work that the pool can run in parallel. A task is one unit of that work, such as one file or directory.
 * Tasks and values are cloned between threads, so they must be plain data, without functions or class instances.
 */
export interface Job<Task, Value = never> {
  readonly name: string;
  /**
   * Runs one task. It may be called on any thread, before earlier tasks have finished, and more than once for the same
   * task. It must therefore not modify files or depend on the result of another task.
   */
  run(task: Task): TaskResult<Task, Value> | undefined;
  /**
   * If true, each task runs exactly once, in order, on the main thread. Set it for tasks that modify files or depend on
   * earlier tasks.
   */
  readonly isSequential?: boolean;
  /**
   * Merges `value` into `previous`, the value of the task before, so that fewer objects are sent between threads.
   * Returns false if the two cannot be merged.
   */
  merge?(previous: Value, value: Value): boolean;
}

export interface RunOptions<Value> {
  /** Receives each task's value on the main thread, in task order. Use it for shared state such as a running total. */
  commit?(value: Value): void;
  /**
   * The expected duration of the run on one thread, in milliseconds. If it is long enough, the pool starts workers
   * immediately instead of timing the first tasks.
   */
  readonly expectedMs?: number | undefined;
}

/** Runs the given tasks and any further tasks that they return. Returns true if a task ended the run with `stop`. */
export type Runner<Task, Value = never> = (tasks: readonly Task[], options?: RunOptions<Value>) => boolean;
