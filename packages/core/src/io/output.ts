import { writeSync } from 'node:fs';
import { blocking } from './blocking.ts';
import { type ByteString, toBuffer, toText } from './bytes.ts';
import { WriteError } from './errors.ts';
import { isTerminal } from './terminal.ts';

const CAPACITY = 64 * 1024;

/** Buffered, synchronous output to a descriptor. `process.stdout` is slow to start and drops data on exit. */
export class Output {
  // Joining strings and converting them once is several times as fast as converting each.
  private pending: ByteString = '';
  private terminal: boolean | undefined;

  constructor(readonly fd: number) {}

  get isTerminal(): boolean {
    this.terminal ??= isTerminal(this.fd);
    return this.terminal;
  }

  write(bytes: ByteString): void {
    this.pending += bytes;
    if (this.pending.length >= CAPACITY) this.flush();
  }

  /** Writes a block at once, without copying it. For small pieces `write` is faster. */
  writeBlock(block: Uint8Array): void {
    this.flush();
    try {
      for (let sent = 0; sent < block.length; ) sent += blocking(() => writeSync(this.fd, block, sent));
    } catch (error) {
      throw new WriteError(error);
    }
  }

  flush(): void {
    const { pending } = this;
    if (pending === '') return;
    this.pending = '';
    if (process.platform === 'win32' && this.isTerminal) {
      // A Windows console reads raw bytes in its legacy code page; only Node's own stream hands it Unicode.
      (this.fd === 2 ? process.stderr : process.stdout).write(toText(pending));
    } else {
      this.writeBlock(toBuffer(pending));
    }
  }
}
