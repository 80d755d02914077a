import type { Text } from '../bytes/byte-string.ts';
import { errnoName, errnoText } from './errno.ts';
import { postponeIfRecording } from './recording.ts';

/**
 * An expected error whose message is written for the user. File names and other user input in the message must already
 * be escaped with `quoteName` or `quoteValue`.
 */
export class ToolError extends Error {
  constructor(
    message: Text,
    /** The exit status. If undefined, the tool exits with its default status for errors. */
    readonly status?: number,
    cause?: unknown,
  ) {
    super(message, { cause });
  }
}

/** A mistake on the command line. When it is reported, the user is also pointed to `--help`. */
export class UsageError extends ToolError {}

/** A failure to write output. It ends the run, because the output for the remaining operands would be lost as well. */
export class WriteError extends ToolError {
  readonly isBrokenPipe: boolean;

  constructor(cause: unknown) {
    super(`write error: ${reasonFor(cause)}`, undefined, cause);
    // Windows reports a closed pipe as EOF.
    this.isBrokenPipe = errorCode(cause) === 'EPIPE' || errorCode(cause) === 'EOF';
  }
}

/**
 * Matches error codes that come from the environment rather than from a bug: errno names such as ENOENT, and a few of
 * Node's own ERR_ codes. All other ERR_ codes mean that Node's API was called incorrectly.
 */
const SYSTEM_CODE =
  /^(?:E[A-Z\d]+|UNKNOWN|ERR_(?:ACCESS_DENIED|MEMORY_ALLOCATION_FAILED|FS_FILE_TOO_LARGE|STRING_TOO_LONG|WORKER_INIT_FAILED))$/;
/** Matches the messages of V8's out-of-memory errors, which have no `code` property. */
const OUT_OF_MEMORY = /invalid string length|allocation failed|(?:failed to|could not|cannot) allocate/i;
/**
 * The error codes for running out of file descriptors or memory. Worker threads can cause these by using up a limit.
 */
const RESOURCE_ERROR_CODES = ['EMFILE', 'ENFILE', 'ENOMEM'];

/**
 * Returns the code of an error: an errno name such as ENOENT, one of Node's ERR_ codes, or undefined if it has none.
 */
export function errorCode(error: unknown): string | undefined {
  const { code, errno } = (error ?? {}) as NodeJS.ErrnoException;
  return (errno && /^unknown/i.test(code ?? '') && errnoName(errno, process.platform)) || code;
}

/** Returns whether an error comes from the system (a failed call or exhausted resource) rather than from a bug. */
export function isSystemError(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  const { code = '', errno, message } = error as NodeJS.ErrnoException;
  return (
    errno !== undefined ||
    SYSTEM_CODE.test(code) ||
    isNulInPath(error) ||
    (error instanceof RangeError && OUT_OF_MEMORY.test(message))
  );
}

/**
 * Rethrows the error unless it is a `ToolError` or a system error, so that a bug is never reported as a problem with a
 * file.
 *
 * Also throws `Postponed` if a thread pool task ran out of descriptors or memory while running ahead of earlier tasks.
 * Other threads may have caused the shortage, so the main thread retries the task later.
 */
export function rethrowBug(error: unknown): void {
  if (!(error instanceof ToolError || isSystemError(error))) throw error;
  if (RESOURCE_ERROR_CODES.includes(errorCode(error) ?? '')) postponeIfRecording();
}

/** Returns the reason to print for an error, such as "No such file or directory". */
export function reasonFor(error: unknown): string {
  if (error instanceof ToolError) return error.message;
  if (!(error instanceof Error)) return String(error);
  if (isNulInPath(error)) return 'a path cannot hold a NUL byte';
  const { errno, message } = error as NodeJS.ErrnoException;
  return errnoText(String(errorCode(error)), errno, process.platform) ?? message.replace(/\n.*/s, '');
}

/**
 * Appends a hint in parentheses to a "No such file or directory" error, if `findHint` returns one. In all other cases,
 * returns the error unchanged.
 */
export function withHint(error: unknown, findHint: () => Text | false | undefined): unknown {
  const hint = errorCode(error) === 'ENOENT' && findHint();
  return hint ? new ToolError(`${reasonFor(error)} (${hint})`) : error;
}

/** Returns whether an error means that a path does not exist: the file is missing, or a parent is not a directory. */
export function isNotFound(error: unknown): boolean {
  return errorCode(error) === 'ENOENT' || errorCode(error) === 'ENOTDIR';
}

/**
 * Runs an action and returns its result, or undefined if it throws a system error. Other errors are rethrown. Use it
 * where failure is expected, such as reading a file that may not exist.
 */
export function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch (error) {
    if (error instanceof ToolError) throw error;
    rethrowBug(error);
    return undefined;
  }
}

/**
 * Runs an action and returns its result, or undefined if it throws an instance of `expected`. Use it for APIs that
 * reject input by throwing, as `TextDecoder` does with a TypeError.
 */
export function catching<Result>(expected: new (...args: never[]) => Error, action: () => Result): Result | undefined {
  try {
    return action();
  } catch (error) {
    if (error instanceof expected) return undefined;
    throw error;
  }
}

function isNulInPath(error: Error): boolean {
  return errorCode(error) === 'ERR_INVALID_ARG_VALUE' && error.message.includes('null bytes');
}
