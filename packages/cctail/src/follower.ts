import type { ByteString, Text } from '@tools/core/bytes';
import type { Context } from '@tools/core/cli';
import { attempt, CHUNK_SIZE, errorCode, type Input, reasonFor, rethrowBug, sleep, ToolError } from '@tools/core/io';
import { fileIdentity, statDescriptor, statPath } from '@tools/core/stat';
import { GrowingFile } from './growing-file.ts';
import { NonBlockingInput } from './non-blocking-input.ts';
import { readerWatch } from './reader-watch.ts';
import type { Following } from './settings.ts';

interface FollowedFile {
  readonly path: ByteString;
  /** The open file. Undefined while `path` does not exist or cannot be read. */
  input: Input | undefined;
  /** The reader that detects truncation, if `input` is a regular file. Undefined for a pipe or a device. */
  regular?: GrowingFile | undefined;
  /** Whether each poll looks up `path` again, to notice that the file has been replaced or has appeared. */
  watchesPath: boolean;
  /**
   * Whether to accept a symbolic link at `path` when reopening it. False once cctail has seen an ordinary file there.
   * Otherwise, someone could replace a log with a link to a secret file, and cctail would print the secret.
   */
  allowsLink: boolean;
  /**
   * The reason why the last attempt to open `path` failed. It is kept so that the same error is not printed at every
   * poll.
   */
  lastError?: string | undefined;
}

const REPLACED_BY_LINK = "was replaced by a symbolic link; the link's target will not be read";

/** The most chunks to read from one file in one poll, so that a fast-growing file cannot starve the others. */
const MAX_CHUNKS_PER_POLL = 64;

/** Implements -f and -F by polling each file for new data. Unlike `fs.watch`, polling works on every file system. */
export class Follower {
  private readonly files: FollowedFile[] = [];
  private lastPrinted: FollowedFile | undefined;
  private hasEndedPipe = false;
  private readonly buffer = Buffer.allocUnsafe(CHUNK_SIZE);

  constructor(
    private readonly following: Following,
    private readonly writeHeader: (path: ByteString) => void,
    private readonly context: Context,
  ) {}

  /**
   * Opens a file, prints its end with `printEnd`, and adds it to the files to follow. `printEnd` must return the offset
   * just past the data that it printed.
   */
  add(path: ByteString, printEnd: (input: Input) => number): void {
    const { byName, retries, pids } = this.following;
    const allowsLink = isLink(path) ?? true;
    const file: FollowedFile = { path, input: undefined, watchesPath: retries, allowsLink };
    try {
      // Opening a named pipe normally waits for a writer. With --pid, open it without waiting, so that cctail can still
      // exit when the watched process ends.
      file.input = pids.length > 0 && path !== '-' ? new NonBlockingInput(path, true) : this.context.open(path);
      this.printHeader(file);
      if (!this.startFollowing(file, file.input, printEnd(file.input))) {
        this.hasEndedPipe = true;
        return;
      }
      file.watchesPath = byName;
    } catch (error) {
      this.context.report(path, error);
      this.switchTo(file, undefined);
      this.recordError(file, error);
    }
    this.files.push(file);
  }

  follow(): void {
    const { pids, intervalMs } = this.following;
    const { stdout, platform } = this.context;
    const checkReader = readerWatch(stdout, platform);
    if (this.hasEndedPipe && !this.hasFileLeft()) return;
    while (this.hasFileLeft()) {
      // Check the --pid processes before reading, so that anything they wrote just before exiting is still printed.
      const isLastPoll = pids.length > 0 && !pids.some(isRunning);
      const hasMore = this.files.map((file) => this.poll(file)).includes(true);
      stdout.flush();
      if (hasMore) continue;
      if (isLastPoll) return;
      checkReader();
      sleep(intervalMs);
    }
    throw new ToolError('no file is left to follow');
  }

  /**
   * Prepares to poll a file whose end has been printed. Returns false if there is nothing to follow, because the file
   * is a pipe on standard input and has reached its end.
   */
  private startFollowing(file: FollowedFile, input: Input, printedTo: number): boolean {
    const { path } = file;
    const stats = input.stat();
    if (stats.isFile())
      file.regular = new GrowingFile(input, path === '-' ? (input.offset() ?? stats.size) : printedTo);
    else if (path !== '-') this.switchTo(file, new NonBlockingInput(path, true));
    else return stats.isCharacterDevice();
    return true;
  }

  /**
   * Returns whether any file is open or still worth waiting for. A missing file is worth waiting for only with --retry.
   * Without that flag, cctail looks for it only while there are other files to follow.
   */
  private hasFileLeft(): boolean {
    const { retries } = this.following;
    return this.files.some(
      ({ input, watchesPath, lastError }) => input || (watchesPath && (retries || lastError === REPLACED_BY_LINK)),
    );
  }

  /**
   * Prints a file's new data, and reopens it if it was replaced. Returns true if it should be polled again without
   * sleeping.
   */
  private poll(file: FollowedFile): boolean {
    try {
      // Check for rotation before reading, so that everything written to the old file is printed before it is closed.
      const wasRotated = file.watchesPath && this.wasRotated(file);
      if (this.printAdded(file)) return true;
      return wasRotated && this.reopen(file);
    } catch (error) {
      this.context.report(file.path, error);
      this.switchTo(file, undefined);
      file.watchesPath &&= this.following.retries;
      return false;
    }
  }

  private wasRotated({ path, input }: FollowedFile): boolean {
    return !input || attempt(() => fileIdentity(statPath(path, true))) !== fileIdentity(statDescriptor(input.fd));
  }

  /**
   * Prints the data appended to a file since the last poll. Returns true if it stopped after `MAX_CHUNKS_PER_POLL`
   * reads, so more data may remain.
   */
  private printAdded(file: FollowedFile): boolean {
    const { buffer } = this;
    const { input, regular } = file;
    if (!input) return false;
    for (let chunk = 0; chunk < MAX_CHUNKS_PER_POLL; chunk++) {
      const added = regular ? regular.read(buffer) : buffer.subarray(0, input.read(buffer));
      if (added?.length === 0) return false;
      if (added) {
        this.printHeader(file);
        this.context.stdout.writeBlock(added);
      } else {
        this.warn(file, 'was truncated; following it from its start');
      }
    }
    return true;
  }

  /** Opens the file that the path now names. Returns false if that fails, printing the error unless it is a repeat. */
  private reopen(file: FollowedFile): boolean {
    const { path } = file;
    const wasOpen = file.input !== undefined;
    this.switchTo(file, undefined);
    try {
      const isLinkNow = isLink(path);
      if (isLinkNow && !file.allowsLink) throw new ToolError(REPLACED_BY_LINK);
      file.input = new NonBlockingInput(path, file.allowsLink);
      const stats = file.input.stat();
      if (stats.isDirectory()) throw Object.assign(new Error(), { code: 'EISDIR' });
      file.regular = stats.isFile() ? new GrowingFile(file.input, 0) : undefined;
      file.allowsLink &&= isLinkNow === true;
      file.watchesPath = this.following.byName;
      file.lastError = undefined;
      this.warn(file, `${wasOpen ? 'was replaced' : 'has appeared'}; following the new file`);
      return true;
    } catch (error) {
      this.switchTo(file, undefined);
      const { lastError } = file;
      this.recordError(file, error);
      if (file.lastError !== lastError)
        this.warn(file, file.lastError + (file.watchesPath ? '' : '; no longer following this file'));
      return false;
    }
  }

  /**
   * Remembers why a file could not be opened. If it is a directory, gives up on it unless -F was given, as GNU tail
   * does.
   */
  private recordError(file: FollowedFile, error: unknown): void {
    const { byName, retries } = this.following;
    rethrowBug(error);
    file.lastError = reasonFor(error);
    if (errorCode(error) === 'EISDIR' && !(byName && retries)) file.watchesPath = false;
  }

  private switchTo(file: FollowedFile, input: Input | undefined): void {
    file.input?.close();
    file.input = input;
  }

  private printHeader(file: FollowedFile): void {
    if (this.lastPrinted !== file) this.writeHeader(file.path);
    this.lastPrinted = file;
  }

  private warn({ path }: FollowedFile, message: Text): void {
    this.context.warn(`${this.context.quote(path)}: ${message}`);
  }
}

/** Returns whether a path is a symbolic link, or undefined if `lstat` fails, as it does for a missing file. */
function isLink(path: ByteString): boolean | undefined {
  return attempt(() => statPath(path, false).type === 'symlink');
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}
