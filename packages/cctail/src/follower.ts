import type { ByteString, Text } from '@tools/core/bytes';
import type { Context } from '@tools/core/cli';
import { attempt, CHUNK_SIZE, errorCode, type Input, reasonFor, rethrowBug, sleep, ToolError } from '@tools/core/io';
import { fileIdentity, statDescriptor, statPath } from '@tools/core/stat';
import { GrowingFile } from './growing-file.ts';
import { NonBlockingInput } from './non-blocking-input.ts';
import { readerWatch } from './reader-watch.ts';
import type { Following } from './settings.ts';

interface Followed {
  readonly path: ByteString;
  /** Missing while the name leads to nothing that can be read. */
  input: Input | undefined;
  /** Reads `input` if that is a regular file. Undefined for a pipe or a device. */
  regular?: GrowingFile | undefined;
  /** Whether the name is looked up again when there is no input. */
  isAwaited: boolean;
  /** Whoever can replace a log with a link must not get another file printed. So a name that was no link stays none. */
  takesLinks: boolean;
  /** Why it could not be opened last time, so that this is said only once. */
  lastError?: string | undefined;
}

const REPLACED_BY_LINK = 'was replaced by a link, which is not followed';

/** One busy file must not keep the others waiting. */
const MAX_CHUNKS_PER_POLL = 64;

/** Follows files by polling them in turn. Unlike `fs.watch`, that works on every file system. */
export class Follower {
  private readonly files: Followed[] = [];
  private lastPrinted: Followed | undefined;
  private hasEndedPipe = false;
  private readonly buffer = Buffer.allocUnsafe(CHUNK_SIZE);

  constructor(
    private readonly following: Following,
    private readonly writeHeader: (path: ByteString) => void,
    private readonly context: Context,
  ) {}

  /** `printEnd` returns the offset that it has printed a named file up to. */
  add(path: ByteString, printEnd: (input: Input) => number): void {
    const { byName, retries, pids } = this.following;
    const takesLinks = isLink(path) ?? true;
    const file: Followed = { path, input: undefined, isAwaited: retries, takesLinks };
    try {
      // With --pid, waiting for a pipe's writer could outlast the process.
      file.input = pids.length > 0 && path !== '-' ? new NonBlockingInput(path, true) : this.context.open(path);
      this.announce(file);
      if (!this.startFollowing(file, file.input, printEnd(file.input))) {
        this.hasEndedPipe = true;
        return;
      }
      file.isAwaited = byName;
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
      // Asked first, so that a writer's last words are still printed.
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

  /** False for a piped standard input: once that has ended, it has ended for good. */
  private startFollowing(file: Followed, input: Input, printedTo: number): boolean {
    const { path } = file;
    const stats = input.stat();
    if (stats.isFile())
      file.regular = new GrowingFile(input, path === '-' ? (input.offset() ?? stats.size) : printedTo);
    else if (path !== '-') this.switchTo(file, new NonBlockingInput(path, true));
    else return stats.isCharacterDevice();
    return true;
  }

  /** Without --retry, a name that has gone is looked for only as long as there is another file to follow. */
  private hasFileLeft(): boolean {
    const { retries } = this.following;
    return this.files.some(
      ({ input, isAwaited, lastError }) => input || (isAwaited && (retries || lastError === REPLACED_BY_LINK)),
    );
  }

  /** Returns whether there may be more to print at once. */
  private poll(file: Followed): boolean {
    try {
      // The name is looked up first, so that whatever reached the old file before a rotation is printed below.
      const wasRotated = file.isAwaited && this.wasRotated(file);
      if (this.printAdded(file)) return true;
      return wasRotated && this.reopen(file);
    } catch (error) {
      this.context.report(file.path, error);
      this.switchTo(file, undefined);
      file.isAwaited &&= this.following.retries;
      return false;
    }
  }

  private wasRotated({ path, input }: Followed): boolean {
    return !input || attempt(() => fileIdentity(statPath(path, true))) !== fileIdentity(statDescriptor(input.fd));
  }

  private printAdded(file: Followed): boolean {
    const { buffer } = this;
    const { input, regular } = file;
    if (!input) return false;
    for (let chunk = 0; chunk < MAX_CHUNKS_PER_POLL; chunk++) {
      const added = regular ? regular.read(buffer) : buffer.subarray(0, input.read(buffer));
      if (added?.length === 0) return false;
      if (added) {
        this.announce(file);
        this.context.stdout.writeBlock(added);
      } else {
        this.note(file, 'was truncated; following it from its start');
      }
    }
    return true;
  }

  private reopen(file: Followed): boolean {
    const { path } = file;
    const wasOpen = file.input !== undefined;
    this.switchTo(file, undefined);
    try {
      const isLinkNow = isLink(path);
      if (isLinkNow && !file.takesLinks) throw new ToolError(REPLACED_BY_LINK);
      file.input = new NonBlockingInput(path, file.takesLinks);
      const stats = file.input.stat();
      if (stats.isDirectory()) throw Object.assign(new Error(), { code: 'EISDIR' });
      file.regular = stats.isFile() ? new GrowingFile(file.input, 0) : undefined;
      file.takesLinks &&= isLinkNow === true;
      file.isAwaited = this.following.byName;
      file.lastError = undefined;
      this.note(file, `${wasOpen ? 'was replaced' : 'has appeared'}; following the new file`);
      return true;
    } catch (error) {
      this.switchTo(file, undefined);
      const { lastError } = file;
      this.recordError(file, error);
      if (file.lastError !== lastError) this.note(file, file.lastError + (file.isAwaited ? '' : '; giving up on it'));
      return false;
    }
  }

  /** As in GNU, only -F waits for a directory to become a file. */
  private recordError(file: Followed, error: unknown): void {
    const { byName, retries } = this.following;
    rethrowBug(error);
    file.lastError = reasonFor(error);
    if (errorCode(error) === 'EISDIR' && !(byName && retries)) file.isAwaited = false;
  }

  private switchTo(file: Followed, input: Input | undefined): void {
    file.input?.close();
    file.input = input;
  }

  private announce(file: Followed): void {
    if (this.lastPrinted !== file) this.writeHeader(file.path);
    this.lastPrinted = file;
  }

  private note({ path }: Followed, message: Text): void {
    this.context.warn(`${this.context.quote(path)}: ${message}`);
  }
}

/** Undefined if there is no such name. */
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
