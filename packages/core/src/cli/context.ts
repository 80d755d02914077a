import { type ByteString, type Text, toBytes, toText } from '../bytes/byte-string.ts';
import { catching, reasonFor, rethrowBug, ToolError, UsageError, WriteError } from '../io/errors.ts';
import { Input } from '../io/input.ts';
import { Output, type OutputTraits } from '../io/output.ts';
import { isTerminal } from '../io/terminal.ts';
import { type Environment, type Locale, readLocale } from '../text/locale.ts';
import { type Protection, printable } from '../text/printable.ts';
import { quoteName } from '../text/quote.ts';
import type { Command } from './command.ts';
import type { Host } from './host.ts';

export type When = 'always' | 'auto' | 'never';

/** If it is not empty, each error is followed by its stack trace. */
export const STACK_VARIABLE = 'UNIX_TOOLBOX_STACK';

const ERASE_LINE = '\r\x1b[K';
/** Earlier output, written or yet to be, should not wait for the end of a file that takes many reads. */
const [USUAL_READS, MAX_READS_AHEAD] = [2, 256];

/** A running tool's one link to the world: environment, clock, streams and exit status. */
export class Context {
  readonly env: Environment;
  readonly platform: NodeJS.Platform;
  readonly locale: Locale;
  readonly stdout: Output;
  readonly stderr: Output;
  status = 0;
  private showsProgress = false;

  constructor(
    private readonly command: Pick<Command, 'name' | 'errorStatus'>,
    readonly host: Host,
    stdoutTraits?: OutputTraits,
  ) {
    this.env = host.env;
    this.platform = host.platform;
    this.locale = readLocale(host.env);
    this.stdout = new Output(host.descriptors[1], stdoutTraits);
    this.stderr = new Output(host.descriptors[2]);
  }

  get readsTerminal(): boolean {
    return isTerminal(this.host.descriptors[0]);
  }

  /** Opens a file, or standard input for `-`. Output is flushed before each read, since that may block. */
  open(operand: ByteString): Input {
    // What is read from a pipe cannot be read again.
    this.stdout.requireTurn();
    const flush = (): void => this.stdout.flush();
    if (operand === '-') return new Input(this.host.descriptors[0], true, flush);
    // Opening a named pipe blocks too.
    flush();
    return Input.open(operand, flush);
  }

  /** Runs an action on an opened operand. A failure is reported, and the tool can go on to the next. */
  withInput(
    operand: ByteString,
    action: (input: Input) => void,
    onError = (error: unknown): void => this.report(operand, error),
  ): void {
    using(() => this.open(operand), action, onError);
  }

  /** The same for a path known to be a regular file. That can be read again, so it needs no turn unless it proves long. */
  withRegularFile(
    path: ByteString,
    action: (input: Input) => void,
    onError = (error: unknown): void => this.report(path, error),
  ): void {
    let reads = 0;
    const beforeRead = (): void => {
      if (++reads > USUAL_READS) this.stdout.flush();
      if (reads > MAX_READS_AHEAD) this.stdout.requireTurn();
    };
    using(() => Input.open(path, beforeRead), action, onError);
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

  /** Says `tool: path: reason` and makes the run fail. What is not about the path is thrown on. */
  report(path: ByteString, error: unknown, status?: number): void {
    rethrowBug(error);
    if (error instanceof WriteError || error instanceof UsageError) throw error;
    this.fail(`${this.quote(path)}: ${reasonFor(error)}`, status, error);
  }

  fail(message: Text, status: number = this.command.errorStatus ?? 1, cause?: unknown): void {
    this.raiseStatus(status);
    const showsStack = cause instanceof Error && this.env(STACK_VARIABLE);
    this.warn(showsStack ? `${message}\n${stackOf(cause)}` : message);
  }

  raiseStatus(status: number): void {
    this.stdout.requireTurn();
    this.status = Math.max(this.status, status);
  }

  /** One line on standard error, after all the output that came before it. */
  warn(message: Text): void {
    this.stdout.requireTurn();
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
  display(bytes: ByteString, protection: Protection = 'quote'): ByteString {
    return this.stdout.isTerminal ? printable(bytes, protection, this.locale.utf8) : bytes;
  }

  wantsColor(when: When): boolean {
    if (when !== 'auto') return when === 'always';
    return this.stdout.isTerminal && !this.env('NO_COLOR') && this.env('TERM') !== 'dumb';
  }
}

function using(open: () => Input, action: (input: Input) => void, onError: (error: unknown) => void): void {
  let input: Input | undefined;
  try {
    input = open();
    action(input);
  } catch (error) {
    rethrowBug(error);
    onError(error);
  } finally {
    input?.close();
  }
}

/** A system error's message holds the path, raw. */
function stackOf(error: Error): string {
  const stack = toText(printable(toBytes(error.stack ?? ''), 'prose', true));
  return error.cause instanceof Error ? `${stack}\ncaused by ${stackOf(error.cause)}` : stack;
}
