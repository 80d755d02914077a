import { writeSync } from 'node:fs';
import { type ByteString, toBuffer } from '../bytes/byte-string.ts';
import { blocking } from './blocking.ts';
import { ConsoleWriter } from './console.ts';
import { attempt, catching, WriteError } from './errors.ts';
import { type Effect, Postponed, Recording } from './recording.ts';
import { isTerminal } from './terminal.ts';

const CAPACITY = 64 * 1024;
/** `writeBuffer` appends anything smaller than this many bytes to the pending output, to save a system call. */
const MIN_BLOCK = 16 * 1024;

/**
 * Buffered, synchronous output to a file descriptor. It replaces `process.stdout`, which is slow to initialise and
 * loses pending data on `process.exit`.
 */
export class Output {
  /** Set while the thread pool runs a task ahead of earlier tasks. Output then goes here, not to the descriptor. */
  private recording: Recording | undefined;
  /** True if the last byte written to the descriptor was not a newline. */
  isMidLine = false;
  // The buffered output. It is a string because concatenating strings and converting them to bytes once is several
  // times faster than converting each piece.
  private pending: ByteString = '';
  private cachedIsTerminal: boolean | undefined;
  private console: ConsoleWriter | undefined;
  /** The keys that have been passed to `writeOnce`. */
  private readonly usedKeys = new Set<string>();

  constructor(readonly fd: number) {}

  get isTerminal(): boolean {
    this.cachedIsTerminal ??= isTerminal(this.fd);
    return this.cachedIsTerminal;
  }

  /** The width of the terminal in columns, or undefined if the output is not a terminal or its width is unknown. */
  get columns(): number | undefined {
    if (!this.isTerminal) return undefined;
    return attempt(() => new (process.getBuiltinModule('node:tty').WriteStream)(this.fd).columns) || undefined;
  }

  /** The number of bytes written since `record` was called, including those still buffered. */
  get recordedSize(): number {
    return (this.recording?.size ?? 0) + this.pending.length;
  }

  /** Runs an action and captures its output in `recording` instead of writing it to the descriptor. */
  record(recording: Recording, action: () => void): void {
    this.flush();
    [this.recording, Recording.isActive] = [recording, true];
    try {
      action();
    } finally {
      catching(Postponed, () => this.flush());
      [this.recording, Recording.isActive] = [undefined, false];
    }
  }

  /**
   * Stores a side effect, such as a warning, in the active recording so that the main thread can perform it later.
   * Returns false if nothing is being recorded, in which case the caller must perform the effect itself.
   */
  recordEffect(...effect: Effect): boolean {
    this.recording?.effects.push(effect);
    this.recording?.offsets.push(this.recordedSize);
    return this.recording !== undefined;
  }

  write(bytes: ByteString): void {
    this.pending = this.pending.concat(bytes);
    if (this.pending.length >= CAPACITY) this.flush();
  }

  /**
   * Writes `first` the first time that `key` is used in this output, and `later` every other time. For example,
   * `writeOnce('record', '[\n', ',\n')` opens a JSON array before the first record and separates the rest.
   *
   * Pool tasks use this for headers and separators, because a task cannot know what earlier tasks have written.
   */
  writeOnce(key: string, first: ByteString, later: ByteString = ''): void {
    const usedKeys = this.recording?.usedKeys ?? this.usedKeys;
    if (usedKeys.has(key)) this.write(later);
    else if (!this.recordEffect('writeOnce', key, first, later)) this.write(first);
    usedKeys.add(key);
  }

  /**
   * Flushes and then writes a block immediately, without copying it into the buffer. `write` is faster for small data.
   */
  writeBlock(block: Uint8Array): void {
    this.flush();
    this.send(this.recording ? Buffer.from(block) : block);
  }

  /** Writes bytes in the faster way for their size: buffered with `write` if small, or directly with `writeBlock`. */
  writeBuffer(bytes: Buffer): void {
    if (bytes.length < MIN_BLOCK) this.write(bytes.toString('latin1'));
    else this.writeBlock(bytes);
  }

  flush(): void {
    const { pending } = this;
    if (pending === '') return;
    this.pending = '';
    this.send(toBuffer(pending));
  }

  /**
   * Checks for a closed pipe or socket by writing zero bytes. Throws a `WriteError` if the system reports that the
   * reader has gone, which not every system does for an empty write. Other errors are ignored.
   */
  writeNothing(): void {
    try {
      writeSync(this.fd, new Uint8Array());
    } catch (cause) {
      const error = new WriteError(cause);
      if (error.isBrokenPipe) throw error;
    }
  }

  /** Flushes all remaining output. Call it once, after the last write. */
  end(): void {
    this.flush();
    this.console?.end();
  }

  private send(block: Uint8Array): void {
    if (this.recording) this.recording.add(block);
    else this.writeToDescriptor(block);
  }

  private writeToDescriptor(block: Uint8Array): void {
    if (block.length > 0) this.isMidLine = block.at(-1) !== '\n'.charCodeAt(0);
    try {
      if (process.platform === 'win32' && this.isTerminal) this.console ??= ConsoleWriter.open(this.fd);
      if (this.console) this.console.write(block);
      else for (let sent = 0; sent < block.length; ) sent += blocking(() => writeSync(this.fd, block, sent));
    } catch (error) {
      throw new WriteError(error);
    }
  }
}
