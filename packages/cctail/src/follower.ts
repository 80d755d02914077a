import type { Context } from '@tools/core/cli';
import {
  attempt,
  type ByteString,
  CHUNK_SIZE,
  errorCode,
  Failure,
  type Input,
  reasonFor,
  sleep,
  WriteError,
} from '@tools/core/io';
import { fileIdentity, statDescriptor, statPath } from '@tools/core/stat';
import type { Following } from './flags.ts';
import { readerWatch } from './reader-watch.ts';

interface Followed {
  readonly path: ByteString;
  /** Missing while the name leads to nothing that can be read. */
  input: Input | undefined;
  /** How much of a regular file has been seen; null for a pipe or a device. */
  position: number | null;
}

/** One busy file must not keep the others waiting. */
const CHUNKS_IN_A_TURN = 64;

/** Follows files by looking at them in turn. Unlike `fs.watch`, that works on every file system. */
export class Follower {
  private files: Followed[] = [];
  private lastPrinted: Followed | undefined;
  private hasEndedPipe = false;
  private readonly buffer = Buffer.allocUnsafe(CHUNK_SIZE);

  constructor(
    private readonly following: Following,
    private readonly writeHeader: (path: ByteString) => void,
    private readonly context: Context,
  ) {}

  add(path: ByteString, printEnd: (input: Input) => void): void {
    const file: Followed = { path, input: undefined, position: null };
    try {
      file.input = this.context.open(path);
      this.announce(file);
      printEnd(file.input);
      const stats = file.input.stat();
      if (stats.isFile()) file.position = file.input.offset() ?? stats.size;
      // A piped standard input that has ended has ended for good.
      if (path === '-' && !stats.isFile() && !stats.isCharacterDevice()) this.hasEndedPipe = true;
      else this.files.push(file);
    } catch (error) {
      this.context.report(path, error);
      this.release(file);
      if (this.following.retries) this.files.push(file);
    }
  }

  follow(): void {
    const { pids, pauseMs, retries } = this.following;
    const { stdout } = this.context;
    const hasReaderLeft = statDescriptor(stdout.fd).type === 'fifo' ? readerWatch(stdout.fd) : () => false;
    if (this.files.length === 0 && this.hasEndedPipe) return;
    while (this.files.length > 0) {
      // Asked first, so that a writer's last words are still printed.
      const isLastTurn = pids.length > 0 && !pids.some(isRunning);
      const hasMore = this.files.map((file) => this.takeTurn(file)).includes(true);
      this.files = this.files.filter(({ input }) => input || retries);
      stdout.flush();
      if (hasMore) continue;
      if (isLastTurn) return;
      if (hasReaderLeft()) throw new WriteError({ code: 'EPIPE' });
      sleep(pauseMs);
    }
    throw new Failure('no file is left to follow');
  }

  /** Returns whether there may be more to print at once. */
  private takeTurn(file: Followed): boolean {
    try {
      // The name is looked up first, so that whatever reached the old file before a rotation is printed below.
      const hasMoved = (this.following.byName || !file.input) && this.hasMoved(file);
      if (this.printAdded(file)) return true;
      return hasMoved && this.reopen(file);
    } catch (error) {
      this.context.report(file.path, error);
      this.release(file);
      return false;
    }
  }

  private hasMoved({ path, input }: Followed): boolean {
    return !input || attempt(() => fileIdentity(statPath(path, true))) !== fileIdentity(statDescriptor(input.fd));
  }

  private printAdded(file: Followed): boolean {
    const { input } = file;
    if (!input) return false;
    // A file in /proc has a size of 0 and yet can be read, so its last byte is asked for as well.
    if (file.position && input.stat().size < file.position && input.read(Buffer.alloc(1), file.position - 1) === 0) {
      this.note(file, 'was truncated; following it from its start');
      file.position = 0;
    }
    for (let chunk = 0; chunk < CHUNKS_IN_A_TURN; chunk++) {
      const length = input.read(this.buffer, file.position);
      if (length === 0) return false;
      if (file.position !== null) file.position += length;
      this.announce(file);
      this.context.stdout.writeBlock(this.buffer.subarray(0, length));
    }
    return true;
  }

  private reopen(file: Followed): boolean {
    const wasOpen = file.input !== undefined;
    this.release(file);
    try {
      const { type } = statPath(file.path, true);
      if (type === 'directory') throw new Failure('Is a directory');
      file.input = this.context.open(file.path);
      file.position = type === 'file' ? 0 : null;
      this.note(file, `${wasOpen ? 'was replaced' : 'has appeared'}; following the new file`);
    } catch (error) {
      if (wasOpen) this.note(file, reasonFor(error));
    }
    return file.input !== undefined;
  }

  private release(file: Followed): void {
    file.input?.close();
    file.input = undefined;
  }

  private announce(file: Followed): void {
    if (this.lastPrinted !== file) this.writeHeader(file.path);
    this.lastPrinted = file;
  }

  private note({ path }: Followed, message: ByteString): void {
    this.context.warn(`${this.context.quote(path)}: ${message}`);
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}
