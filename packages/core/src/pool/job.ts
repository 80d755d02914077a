/** What a task returns, besides the output, messages and status that it gives its `Context`. */
export interface TaskResult<Task, Value> {
  /** Goes to `commit`, after the task's output. */
  readonly value?: Value | undefined;
  /** Tasks that come right after this one, as a directory's entries come after the directory. */
  readonly tasks?: readonly Task[] | undefined;
  /** About how many bytes the value and the tasks take, if they can be large. It counts toward the limits on output. */
  readonly size?: number;
  /** Ends the run. Nothing of a later task is committed. */
  readonly stop?: boolean;
}

/** Tasks and values pass between threads, so they are plain data: no functions, and no instances of classes. */
export interface Job<Task, Value = never> {
  readonly name: string;
  /**
   * It may be called on any thread, before earlier tasks have finished, and more than once for a task. So it changes no
   * file, and its result depends on no other task's.
   */
  run(task: Task): TaskResult<Task, Value> | undefined;
  /** For tasks that do change files or build on one another. Each runs once, when all earlier ones are committed. */
  readonly isSequential?: boolean;
  /** Adds a value into the previous task's, so that one value passes between threads for both. False if it cannot. */
  merge?(previous: Value, value: Value): boolean;
}

export interface RunOptions<Value> {
  /** Gets each task's value, in order, on the main thread. Whatever depends on earlier tasks belongs here. */
  commit?(value: Value): void;
  /** How long one thread is likely to take. With this, workers start without waiting for the run to prove long. */
  readonly expectedMs?: number | undefined;
}

/** Runs tasks, and all those that they return. Returns whether one of them stopped the run. */
export type Runner<Task, Value = never> = (tasks: readonly Task[], options?: RunOptions<Value>) => boolean;
