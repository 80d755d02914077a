import { type ByteString, type Text, toBytes, toText } from '../bytes/byte-string.ts';
import { catching, reasonFor, rethrowBug, ToolError, UsageError, WriteError } from '../io/errors.ts';
import { Input } from '../io/input.ts';
import { Output } from '../io/output.ts';
import { postponeIfRecording } from '../io/recording.ts';
import { isTerminal } from '../io/terminal.ts';
import { type Environment, type Locale, readLocale } from '../text/locale.ts';
import { quoteName } from '../text/quote.ts';
import { type SanitizeStyle, sanitize } from '../text/sanitize.ts';
import type { Command } from './command.ts';
import type { Host } from './host.ts';

export type When = 'always' | 'auto' | 'never';

/** The environment variable that, when set and not empty, adds a stack trace to each error message. */
export const STACK_VARIABLE = 'UNIX_TOOLBOX_STACK';

const ERASE_LINE = '\r\x1b[K';
/**
 * Two thresholds that stop a large file from delaying the output for the files before it. Both count the reads from one
 * regular file.
 *
 * - After `READS_BEFORE_FLUSH` reads, standard output is flushed before each further read.
 * - After `MAX_RECORDED_READS` reads, a thread pool task that started before earlier tasks had finished is abandoned.
 *   The main thread runs it again once their output has been written.
 */
const [READS_BEFORE_FLUSH, MAX_RECORDED_READS] = [2, 256];

/**
 * Gives a running tool its environment, locale, clock and standard streams, reports its errors, and tracks its exit
 * status.
 */
export class Context {
  readonly env: Environment;
  readonly platform: NodeJS.Platform;
  readonly locale: Locale;
  readonly stdout: Output;
  readonly stderr: Output;
  status = 0;
  private showsProgress = false;
  private readonly warnedKeys = new Set<string>();

  constructor(
    private readonly command: Pick<Command, 'name' | 'errorStatus'>,
    readonly host: Host,
  ) {
    this.env = host.env;
    this.platform = host.platform;
    this.locale = readLocale(host.env);
    this.stdout = new Output(host.descriptors[1]);
    this.stderr = new Output(host.descriptors[2]);
  }

  get readsTerminal(): boolean {
    return isTerminal(this.host.descriptors[0]);
  }

  /** Opens a file, or standard input for `-`. Standard output is flushed before each read, since a read may block. */
  open(operand: ByteString): Input {
    // A thread pool task that starts before earlier tasks have finished may be abandoned and run again. That would lose
    // data if the operand is a pipe, so abandon such a task now, before it reads. The main thread reruns it later.
    postponeIfRecording();
    const flush = (): void => this.stdout.flush();
    if (operand === '-') return new Input(this.host.descriptors[0], true, flush);
    // Opening a named pipe can block, so flush pending output first.
    flush();
    return Input.open(operand, flush);
  }

  /**
   * Opens `operand`, passes it to `action` and closes it. An I/O error or ToolError goes to `onError`, which by default
   * reports it, so the tool can continue with the next operand.
   *
   * Pass `isRegular` if the operand is known to be a regular file, so that the thread pool can read it in parallel with
   * earlier files. Anything else may be a pipe, which cannot be read again if the pool has to rerun the task.
   */
  withInput(
    operand: ByteString,
    action: (input: Input) => void,
    { isRegular = false, onError = (error: unknown): void => this.report(operand, error) } = {},
  ): void {
    let input: Input | undefined;
    try {
      input = isRegular ? this.openRegularFile(operand) : this.open(operand);
      action(input);
    } catch (error) {
      rethrowBug(error);
      onError(error);
    } finally {
      input?.close();
    }
  }

  /** Runs `action` and returns its result. If it fails, throws a ToolError (`path: reason`) that ends the tool. */
  orExit<Result>(path: ByteString, action: () => Result): Result {
    try {
      return action();
    } catch (error) {
      rethrowBug(error);
      if (error instanceof WriteError) throw error;
      throw new ToolError(`${this.quote(path)}: ${reasonFor(error)}`, undefined, error);
    }
  }

  /** Prints `tool: path: reason` on standard error and sets a failing exit status. */
  report(path: ByteString, error: unknown, status?: number): void {
    this.fail(this.errorMessage(path, error), status);
  }

  /**
   * Formats an error as `path: reason`. Rethrows errors that are not about the path: bugs, failed writes and usage
   * errors.
   */
  errorMessage(path: ByteString, error: unknown): Text {
    rethrowBug(error);
    if (error instanceof WriteError || error instanceof UsageError) throw error;
    return this.withStack(`${this.quote(path)}: ${reasonFor(error)}`, error);
  }

  /** Returns `message`, followed by the stack trace of `error` if `UNIX_TOOLBOX_STACK` is set and not empty. */
  withStack(message: Text, error: unknown): Text {
    return error instanceof Error && this.env(STACK_VARIABLE) ? `${message}\n${stackOf(error)}` : message;
  }

  fail(message: Text, status?: number): void {
    this.raiseStatus(status);
    this.warn(message);
  }

  /** Raises the exit status to at least `status`, which defaults to the tool's `errorStatus`, or 1. */
  raiseStatus(status?: number): void {
    if (this.stdout.recordEffect('raiseStatus', status)) return;
    this.status = Math.max(this.status, status ?? this.command.errorStatus ?? 1);
  }

  /**
   * Prints a warning only once per run. The first call with a given `key` prints `first`. Further calls with that key
   * print nothing, or `later` if it is given.
   */
  warnOnce(key: string, first: Text, later?: Text): void {
    if (this.stdout.recordEffect('warnOnce', key, first, later)) return;
    const message = this.warnedKeys.has(key) ? later : first;
    this.warnedKeys.add(key);
    if (message !== undefined) this.warn(message);
  }

  /** Prints `tool: message` on standard error. Standard output is flushed first, to keep the two streams in order. */
  warn(message: Text): void {
    if (this.stdout.recordEffect('warn', message)) return;
    try {
      this.showProgress('');
      this.stdout.flush();
    } finally {
      catching(WriteError, () => this.stderr.writeBlock(Buffer.from(`${this.command.name}: ${message}\n`)));
    }
  }

  /**
   * Shows a progress line on standard error. The next progress line or warning replaces it, and an empty string clears
   * it.
   */
  showProgress(line: Text): void {
    if (line === '' && !this.showsProgress) return;
    this.showsProgress = line !== '';
    // If standard output left the cursor in the middle of a line (after a record of a JSON array, for example), move to
    // a new line first so that the output is not erased.
    const start = this.stdout.isMidLine && this.stdout.isTerminal ? '\n' : '';
    this.stdout.isMidLine = false;
    catching(WriteError, () => this.stderr.writeBlock(Buffer.from(start + ERASE_LINE + line)));
  }

  /** Quotes a path for use in an error message, if it contains special or unprintable characters. */
  quote(path: ByteString): string {
    return quoteName(path, this.locale.utf8);
  }

  /**
   * Makes bytes safe to print on standard output. If it is a terminal, unprintable characters are escaped or replaced
   * with `?`, according to `style`. If it is a file or a pipe, the bytes are returned unchanged.
   */
  display(bytes: ByteString, style: SanitizeStyle = 'quote'): ByteString {
    return this.stdout.isTerminal ? sanitize(bytes, style, this.locale.utf8) : bytes;
  }

  wantsColor(when: When): boolean {
    if (when !== 'auto') return when === 'always';
    return this.stdout.isTerminal && !this.env('NO_COLOR') && this.env('TERM') !== 'dumb';
  }

  private openRegularFile(path: ByteString): Input {
    let reads = 0;
    return Input.open(path, () => {
      if (++reads > READS_BEFORE_FLUSH) this.stdout.flush();
      if (reads > MAX_RECORDED_READS) postponeIfRecording();
    });
  }
}

/**
 * Returns the stack trace of an error and its causes, with control characters masked. Masking is needed because Node
 * puts the raw file name into the message of a system error.
 */
function stackOf(error: Error): string {
  const stack = toText(sanitize(toBytes(error.stack ?? ''), 'prose', true));
  return error.cause instanceof Error ? `${stack}\ncaused by ${stackOf(error.cause)}` : stack;
}
