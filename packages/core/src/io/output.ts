import { writeSync } from 'node:fs';
import { type ByteString, toBuffer } from '../bytes/byte-string.ts';
import { blocking } from './blocking.ts';
import { ConsoleWriter } from './console.ts';
import { attempt, WriteError } from './errors.ts';
import { isTerminal } from './terminal.ts';

const CAPACITY = 64 * 1024;

/** Buffered, synchronous output to a descriptor. `process.stdout` is slow to start and drops data on exit. */
export class Output {
  // Joining strings and converting them once is several times as fast as converting each.
  private pending: ByteString = '';
  private terminal: boolean | undefined;
  private console: ConsoleWriter | undefined;

  constructor(readonly fd: number) {}

  get isTerminal(): boolean {
    this.terminal ??= isTerminal(this.fd);
    return this.terminal;
  }

  /** The width of the terminal, if it is one and tells. */
  get columns(): number | undefined {
    if (!this.isTerminal) return undefined;
    const { WriteStream } = process.getBuiltinModule('node:tty');
    return attempt(() => new WriteStream(this.fd).columns) || undefined;
  }

  write(bytes: ByteString): void {
    this.pending = this.pending.concat(bytes);
    if (this.pending.length >= CAPACITY) this.flush();
  }

  /** Writes a block at once, without copying it. For small pieces `write` is faster. */
  writeBlock(block: Uint8Array): void {
    this.flush();
    try {
      if (process.platform === 'win32' && this.isTerminal) this.console ??= ConsoleWriter.open(this.fd);
      if (this.console) this.console.write(block);
      else for (let sent = 0; sent < block.length; ) sent += blocking(() => writeSync(this.fd, block, sent));
    } catch (error) {
      throw new WriteError(error);
    }
  }

  flush(): void {
    const { pending } = this;
    if (pending === '') return;
    this.pending = '';
    this.writeBlock(toBuffer(pending));
  }

  /** The last flush. */
  end(): void {
    this.flush();
    this.console?.end();
  }
}
