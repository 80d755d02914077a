import { toBytes } from '@tools/core/bytes';
import type { Context } from '@tools/core/cli';
import { catching, type Source, WriteError } from '@tools/core/io';
import { humanSize } from '@tools/core/text';
import { cleaningUpOnInterrupt } from './interrupt.ts';

const QUIET_MS = 1000;
const REDRAW_MS = 200;
const ERASE_LINE = '\r\x1b[K';

/** Keeps count of the bytes read, and shows it on a terminal once a run has passed a second. */
export class Progress {
  bytes = 0;
  private readonly startedAt: number;
  private nextDrawAt: number;
  private isShown = false;

  constructor(
    /** The bytes there are to read, if that is known. */
    readonly expected: number | undefined,
    private readonly context: Context,
  ) {
    this.startedAt = this.milliseconds();
    this.nextDrawAt = this.startedAt + QUIET_MS;
  }

  watch(source: Source): Source {
    return {
      read: (buffer) => {
        const length = source.read(buffer);
        this.advance(length);
        return length;
      },
    };
  }

  advance(bytes: number): void {
    this.bytes += bytes;
    const now = this.milliseconds();
    if (now < this.nextDrawAt) return;
    this.nextDrawAt = now + REDRAW_MS;
    if (this.isWanted) this.draw(now);
  }

  /** Runs a count that may take a while, so that Ctrl-C leaves no line behind. */
  guard<Result>(count: () => Result): Result {
    return this.isWanted ? cleaningUpOnInterrupt(count, () => this.clear()) : count();
  }

  clear(): void {
    if (this.isShown) this.show('');
  }

  /** Someone who is typing the input does not want it written over. */
  private get isWanted(): boolean {
    return this.context.stderr.isTerminal && !(this.expected === undefined && this.context.readsTerminal);
  }

  private draw(now: number): void {
    const rate = Math.round((this.bytes * 1000) / (now - this.startedAt));
    const percent = this.expected ? `, ${Math.min(100, Math.floor((this.bytes * 100) / this.expected))}%` : '';
    this.context.stdout.flush();
    this.show(`${humanSize(this.bytes)}B read, ${humanSize(rate)}B/s${percent}`);
  }

  private show(line: string): void {
    const { stderr } = this.context;
    this.isShown = line !== '';
    stderr.write(toBytes(ERASE_LINE + line));
    catching(WriteError, () => stderr.flush());
  }

  private milliseconds(): number {
    return Number(this.context.host.now() / 1_000_000n);
  }
}
