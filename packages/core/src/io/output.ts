import { writeSync } from 'node:fs';
import { type ByteString, toBuffer } from '../bytes/byte-string.ts';
import { blocking } from './blocking.ts';
import { ConsoleWriter } from './console.ts';
import { attempt, catching, WriteError } from './errors.ts';
import { type Effect, Postponed, Recording } from './recording.ts';
import { isTerminal } from './terminal.ts';

const CAPACITY = 64 * 1024;
/** Less is not worth a system call of its own. */
const MIN_BLOCK = 16 * 1024;

/** Buffered, synchronous output to a descriptor. `process.stdout` is slow to start and drops data on exit. */
export class Output {
  /** While the pool has set this, all that is written goes to it instead of the descriptor. */
  private recording: Recording | undefined;
  /** Whether what has reached the descriptor ends within a line. */
  isMidLine = false;
  // Joining strings and converting them once is several times as fast as converting each.
  private pending: ByteString = '';
  private isKnownTerminal: boolean | undefined;
  private console: ConsoleWriter | undefined;
  private readonly usedKeys = new Set<string>();

  constructor(readonly fd: number) {}

  get isTerminal(): boolean {
    this.isKnownTerminal ??= isTerminal(this.fd);
    return this.isKnownTerminal;
  }

  /** The width of the terminal, if it is one and tells. */
  get columns(): number | undefined {
    if (!this.isTerminal) return undefined;
    return attempt(() => new (process.getBuiltinModule('node:tty').WriteStream)(this.fd).columns) || undefined;
  }

  /** The number of bytes that have been written since the recording began. */
  get recordedSize(): number {
    return (this.recording?.size ?? 0) + this.pending.length;
  }

  /** Runs an action with all that it writes going to a recording. */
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

  /** Adds an effect to the recording. False if there is no recording, and the caller is to carry the effect out. */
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
   * Writes `first` at the first use of a key in the whole output, and `later` at each further use. This is how a task
   * writes a separator or a header, since it cannot know what earlier tasks have written.
   */
  writeOnce(key: string, first: ByteString, later: ByteString = ''): void {
    const usedKeys = this.recording?.usedKeys ?? this.usedKeys;
    if (usedKeys.has(key)) this.write(later);
    else if (!this.recordEffect('writeOnce', key, first, later)) this.write(first);
    usedKeys.add(key);
  }

  /** Writes a block at once, without copying it. For small pieces `write` is faster. */
  writeBlock(block: Uint8Array): void {
    this.flush();
    this.send(this.recording ? Buffer.from(block) : block);
  }

  /** Whichever of the two suits a block's size. */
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

  /** Makes a write of no bytes. Where the system fails that for want of a reader, this throws a `WriteError`. */
  writeNothing(): void {
    try {
      writeSync(this.fd, new Uint8Array());
    } catch (cause) {
      const error = new WriteError(cause);
      if (error.isBrokenPipe) throw error;
    }
  }

  /** The last flush. */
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
