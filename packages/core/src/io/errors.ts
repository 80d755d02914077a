import type { Text } from '../bytes/byte-string.ts';
import { errnoName, errnoText } from './errno.ts';
import { postponeIfRecording } from './recording.ts';

/** An error put in words for the user. A name in its message has been through `quoteName` or `quoteValue`. */
export class ToolError extends Error {
  constructor(
    message: Text,
    /** The exit status, where it is not the tool's usual one for errors. */
    readonly status?: number,
    cause?: unknown,
  ) {
    super(message, { cause });
  }
}

/** A mistake on the command line; its report points to `--help`. */
export class UsageError extends ToolError {}

/** Output could not be written, so there is no point in going on to the next operand. */
export class WriteError extends ToolError {
  readonly isBrokenPipe: boolean;

  constructor(cause: unknown) {
    super(`write error: ${reasonFor(cause)}`, undefined, cause);
    // Windows reports a closed pipe as EOF.
    this.isBrokenPipe = errorCode(cause) === 'EPIPE' || errorCode(cause) === 'EOF';
  }
}

/** Such as ENOENT. Node's own codes start with ERR_, and only these few are not the caller's mistake. */
const SYSTEM_CODE =
  /^(?:E[A-Z\d]+|UNKNOWN|ERR_(?:ACCESS_DENIED|MEMORY_ALLOCATION_FAILED|FS_FILE_TOO_LARGE|STRING_TOO_LONG|WORKER_INIT_FAILED))$/;
/** V8's errors have no code. */
const OUT_OF_MEMORY = /invalid string length|allocation failed|(?:failed to|could not|cannot) allocate/i;
/** Errors that the other threads may have caused, and that one thread alone might not meet. */
const SHORTAGES = ['EMFILE', 'ENFILE', 'ENOMEM'];

/** The name of a system error, such as ENOENT, or one of Node's own codes. */
export function errorCode(error: unknown): string | undefined {
  const { code, errno } = (error ?? {}) as NodeJS.ErrnoException;
  return (errno && /^unknown/i.test(code ?? '') && errnoName(errno, process.platform)) || code;
}

/** Whether the system refused something or ran out of something, as against a bug of ours. */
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

/** Passes a bug on, so that it is not taken for something wrong with a file. A shortage postpones a recorded task. */
export function rethrowBug(error: unknown): void {
  if (!(error instanceof ToolError || isSystemError(error))) throw error;
  if (SHORTAGES.includes(errorCode(error) ?? '')) postponeIfRecording();
}

/** The system's usual text for an error, such as "No such file or directory". */
export function reasonFor(error: unknown): string {
  if (error instanceof ToolError) return error.message;
  if (!(error instanceof Error)) return String(error);
  if (isNulInPath(error)) return 'a path cannot hold a NUL byte';
  const { errno, message } = error as NodeJS.ErrnoException;
  return errnoText(String(errorCode(error)), errno, process.platform) ?? message.replace(/\n.*/s, '');
}

/** Adds a likely cause to the error for a missing file, if there is one to offer. */
export function withHint(error: unknown, findHint: () => Text | false | undefined): unknown {
  const hint = errorCode(error) === 'ENOENT' && findHint();
  return hint ? new ToolError(`${reasonFor(error)} (${hint})`) : error;
}

/** Whether an error means that a file is gone, or that a directory on the way to it is one no longer. */
export function isNotFound(error: unknown): boolean {
  return errorCode(error) === 'ENOENT' || errorCode(error) === 'ENOTDIR';
}

/** The action's result, or undefined after a system error: for probes whose failure is an answer. */
export function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch (error) {
    if (error instanceof ToolError) throw error;
    rethrowBug(error);
    return undefined;
  }
}

/** The action's result, or undefined after an error of one class, which is how a library says no. */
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
