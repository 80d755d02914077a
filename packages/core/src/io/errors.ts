import type { Text } from '../bytes/byte-string.ts';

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
  readonly readerLeft: boolean;

  constructor(cause: unknown) {
    super(`write error: ${reasonFor(cause)}`, undefined, cause);
    // Windows reports a closed pipe as EOF.
    this.readerLeft = errorCode(cause) === 'EPIPE' || errorCode(cause) === 'EOF';
  }
}

/** The C library's wording where it differs from libuv's by more than a capital letter. */
const REASONS: Readonly<Record<string, string>> = {
  EBUSY: 'Device or resource busy',
  EEXIST: 'File exists',
  EIO: 'Input/output error',
  EISDIR: 'Is a directory',
  ELOOP: 'Too many levels of symbolic links',
  ENAMETOOLONG: 'File name too long',
  ENFILE: 'Too many open files in system',
  ENOMEM: 'Cannot allocate memory',
};

/** Such as ENOENT. Node's own codes start with ERR_, and only these few are not the caller's mistake. */
const SYSTEM_CODE =
  /^(?:E[A-Z\d]+|UNKNOWN|ERR_(?:ACCESS_DENIED|MEMORY_ALLOCATION_FAILED|FS_FILE_TOO_LARGE|STRING_TOO_LONG|WORKER_INIT_FAILED))$/;
/** V8's errors have no code. */
const OUT_OF_MEMORY = /invalid string length|allocation failed|(?:failed to|could not|cannot) allocate/i;

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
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

/** Passes a bug on, so that it is not taken for something wrong with a file. */
export function rethrowBug(error: unknown): void {
  if (!(error instanceof ToolError || isSystemError(error))) throw error;
}

/** The system's usual text for an error, such as "No such file or directory". */
export function reasonFor(error: unknown): string {
  if (error instanceof ToolError) return error.message;
  if (!(error instanceof Error)) return String(error);
  if (isNulInPath(error)) return 'a path cannot hold a NUL byte';
  const { code = '', errno, message } = error as NodeJS.ErrnoException;
  const text = REASONS[code] ?? (errno && process.getBuiltinModule('node:util').getSystemErrorMap().get(errno)?.[1]);
  return text ? text.charAt(0).toUpperCase() + text.slice(1) : message.replace(/\n.*/s, '');
}

/** Adds a likely cause to the error for a missing file, if there is one to offer. */
export function withHint(error: unknown, findHint: () => Text | false | undefined): unknown {
  const hint = errorCode(error) === 'ENOENT' && findHint();
  return hint ? new ToolError(`${reasonFor(error)} (${hint})`) : error;
}

/** Whether an error means that a file is gone, or that a directory on the way to it is one no longer. */
export function hasVanished(error: unknown): boolean {
  return errorCode(error) === 'ENOENT' || errorCode(error) === 'ENOTDIR';
}

/** The action's result, or undefined after a system error: for probes whose failure is an answer. */
export function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch (error) {
    if (isSystemError(error)) return undefined;
    throw error;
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
