import { type ByteString, toBytes } from '../bytes/byte-string.ts';

/** A problem put in words for the user. Its message holds bytes, since it may name a file. */
export class ToolError extends Error {
  constructor(
    message: ByteString,
    /** The exit status, where it is not the tool's usual one for trouble. */
    readonly status?: number,
  ) {
    super(message);
  }
}

/** A mistake on the command line; its report points to `--help`. */
export class UsageError extends ToolError {}

/** Output could not be written, so there is no point in going on to the next operand. */
export class WriteError extends ToolError {
  readonly readerLeft: boolean;

  constructor(cause: unknown) {
    super(`write error: ${reasonFor(cause)}`);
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

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** The system's usual text for an error, such as "No such file or directory". */
export function reasonFor(error: unknown): ByteString {
  if (error instanceof ToolError) return error.message;
  if (!(error instanceof Error)) return toBytes(String(error));
  const { code = '', errno, message } = error as NodeJS.ErrnoException;
  if (code === 'ERR_INVALID_ARG_VALUE' && message.includes('null bytes')) return 'a path cannot hold a NUL byte';
  const text = REASONS[code] ?? (errno && process.getBuiltinModule('node:util').getSystemErrorMap().get(errno)?.[1]);
  return text ? text.charAt(0).toUpperCase() + text.slice(1) : toBytes(message.replace(/\n.*/s, ''));
}

/** The action's result, or undefined if it throws: for probes whose failure is an answer, not an error. */
export function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
