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

/** If it is not empty, each error is followed by its stack trace. */
export const STACK_VARIABLE = 'UNIX_TOOLBOX_STACK';

const ERASE_LINE = '\r\x1b[K';
/** Earlier output, written or yet to be, should not wait for the end of a file that takes many reads. */
const [USUAL_READS, MAX_RECORDED_READS] = [2, 256];

/** A running tool's one link to the world: environment, clock, streams and exit status. */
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

  /** Opens a file, or standard input for `-`. Output is flushed before each read, since that may block. */
  open(operand: ByteString): Input {
    // What is read from a pipe cannot be read again.
    postponeIfRecording();
    const flush = (): void => this.stdout.flush();
    if (operand === '-') return new Input(this.host.descriptors[0], true, flush);
    // Opening a named pipe blocks too.
    flush();
    return Input.open(operand, flush);
  }

  /**
   * Runs an action on an opened operand. A failure is reported, and the tool can go on to the next. A task that knows its
   * operand to be a regular file says so: that can be read again, so the task need not wait for earlier ones.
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

  /** Runs an action that the tool cannot do without. If it fails, the tool ends with a message that names the path. */
  orExit<Result>(path: ByteString, action: () => Result): Result {
    try {
      return action();
    } catch (error) {
      rethrowBug(error);
      if (error instanceof WriteError) throw error;
      throw new ToolError(`${this.quote(path)}: ${reasonFor(error)}`, undefined, error);
    }
  }

  /** Says `tool: path: reason` and makes the run fail. */
  report(path: ByteString, error: unknown, status?: number): void {
    this.fail(this.errorMessage(path, error), status);
  }

  /** `path: reason`. An error that is not about the path, such as a bug or a failed write, is thrown on. */
  errorMessage(path: ByteString, error: unknown): Text {
    rethrowBug(error);
    if (error instanceof WriteError || error instanceof UsageError) throw error;
    return this.withStack(`${this.quote(path)}: ${reasonFor(error)}`, error);
  }

  /** A message, followed by its error's stack trace if the user has asked for that. */
  withStack(message: Text, error: unknown): Text {
    return error instanceof Error && this.env(STACK_VARIABLE) ? `${message}\n${stackOf(error)}` : message;
  }

  fail(message: Text, status?: number): void {
    this.raiseStatus(status);
    this.warn(message);
  }

  /** By default, to the tool's usual status for errors. */
  raiseStatus(status?: number): void {
    if (this.stdout.recordEffect('raiseStatus', status)) return;
    this.status = Math.max(this.status, status ?? this.command.errorStatus ?? 1);
  }

  /** Says `first` at the first use of a key in the run, and `later`, if there is one, at each further use. */
  warnOnce(key: string, first: Text, later?: Text): void {
    if (this.stdout.recordEffect('warnOnce', key, first, later)) return;
    const message = this.warnedKeys.has(key) ? later : first;
    this.warnedKeys.add(key);
    if (message !== undefined) this.warn(message);
  }

  /** One line on standard error, after all the output that came before it. */
  warn(message: Text): void {
    if (this.stdout.recordEffect('warn', message)) return;
    try {
      this.showProgress('');
      this.stdout.flush();
    } finally {
      catching(WriteError, () => this.stderr.writeBlock(Buffer.from(`${this.command.name}: ${message}\n`)));
    }
  }

  /** A line on standard error that the next one, or a message, takes the place of. An empty one clears it. */
  showProgress(line: Text): void {
    if (line === '' && !this.showsProgress) return;
    this.showsProgress = line !== '';
    // An unfinished line, such as the latest record of a JSON array, must not be the one that is erased.
    const start = this.stdout.isMidLine && this.stdout.isTerminal ? '\n' : '';
    this.stdout.isMidLine = false;
    catching(WriteError, () => this.stderr.writeBlock(Buffer.from(start + ERASE_LINE + line)));
  }

  /** A path for a message. */
  quote(path: ByteString): string {
    return quoteName(path, this.locale.utf8);
  }

  /** Bytes for standard output: exact for a file or a pipe, and with no control character for a terminal. */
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
      if (++reads > USUAL_READS) this.stdout.flush();
      if (reads > MAX_RECORDED_READS) postponeIfRecording();
    });
  }
}

/** A system error's message holds the path, raw. */
function stackOf(error: Error): string {
  const stack = toText(sanitize(toBytes(error.stack ?? ''), 'prose', true));
  return error.cause instanceof Error ? `${stack}\ncaused by ${stackOf(error.cause)}` : stack;
}
