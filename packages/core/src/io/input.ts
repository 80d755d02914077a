import { closeSync, fstatSync, readSync, type Stats } from 'node:fs';
import type { ByteString } from '../bytes/byte-string.ts';
import { blocking } from './blocking.ts';
import { errorCode } from './errors.ts';
import { openToRead } from './files.ts';
import { seekBy } from './wasi.ts';

/**
 * The default size of a read or write, in bytes. It equals the capacity of a Linux pipe: a larger write would block
 * until the reader catches up, instead of letting both processes work in parallel.
 */
export const CHUNK_SIZE = 64 * 1024;

const MAX_PAGE_SIZE = 64 * 1024;

/** A range of byte offsets in a file. `start` is inclusive and `end` is exclusive. */
export interface ByteRange {
  readonly start: number;
  readonly end: number;
}

export interface Source {
  /** Reads the next bytes into the start of the buffer. Returns the number of bytes read, or 0 at the end of input. */
  read(buffer: Uint8Array): number;
}

/** An open file, pipe or device, read synchronously through its file descriptor. */
export class Input implements Source {
  constructor(
    readonly fd: number,
    /**
     * True for a descriptor that was opened elsewhere, such as standard input. Its offset may not be 0 and may be
     * shared with other processes, and `close` leaves it open.
     */
    readonly isInherited: boolean,
    private readonly beforeRead?: () => void,
  ) {}

  static open(path: ByteString, beforeRead?: () => void): Input {
    return new Input(openToRead(path), false, beforeRead);
  }

  /**
   * Reads into the buffer and returns the number of bytes read, or 0 at the end of input. If `position` is given, reads
   * at that offset without moving the descriptor's own offset, like `pread`.
   */
  read(buffer: Uint8Array, position: number | null = null): number {
    this.beforeRead?.();
    try {
      return blocking(() => readSync(this.fd, buffer, 0, buffer.length, position));
    } catch (error) {
      // Windows reports the end of a pipe as an error.
      if (errorCode(error) === 'EOF') return 0;
      throw error;
    }
  }

  stat(): Stats {
    return fstatSync(this.fd);
  }

  /**
   * Returns the byte range that this input covers: the whole file, or for an inherited descriptor, the part from its
   * current offset on.
   *
   * Returns undefined if the file is smaller than `minSize` bytes, or if its size cannot be known without reading it,
   * as with a pipe or a file in /proc.
   */
  unreadRange(minSize = 0): ByteRange | undefined {
    const stats = this.stat();
    // Files in /proc and /sys report a false size: 0 or one memory page, with no blocks allocated.
    const isVirtual = stats.blocks === 0 && stats.size % 4096 === 0 && stats.size <= MAX_PAGE_SIZE;
    if (!stats.isFile() || isVirtual || stats.size < minSize) return undefined;
    const start = this.isInherited ? this.offset() : 0;
    return start === undefined ? undefined : { start, end: Math.max(start, stats.size) };
  }

  offset(): number | undefined {
    return seekBy(this.fd, 0);
  }

  /** Moves the file offset by `distance` bytes without reading. Returns false if the offset cannot be moved. */
  skip(distance: number): boolean {
    return distance === 0 || seekBy(this.fd, distance) !== undefined;
  }

  /**
   * Moves the offset of an inherited regular file by `distance` bytes, for the next process that reads it. For example,
   * in `(cchead -n 1; cat) < file`, cchead reads too far and must move back so that `cat` starts at line 2. Does
   * nothing for other inputs.
   */
  seekForNextReader(distance: number): void {
    if (this.isInherited && this.stat().isFile()) this.skip(distance);
  }

  /** Returns a source that reads from offset `start` up to `end`, without moving the descriptor's own offset. */
  slice(start: number, end = Number.POSITIVE_INFINITY): Source {
    let position = start;
    return {
      read: (buffer) => {
        const length = this.read(buffer.subarray(0, Math.min(buffer.length, end - position)), position);
        position += length;
        return length;
      },
    };
  }

  close(): void {
    if (!this.isInherited) closeSync(this.fd);
  }
}

/** Yields the bytes of each read from a source. All chunks share one buffer, so copy a chunk to keep it. */
export function* readChunks(source: Source, buffer: Buffer = Buffer.allocUnsafe(CHUNK_SIZE)): Generator<Buffer> {
  for (let length = source.read(buffer); length > 0; length = source.read(buffer)) yield buffer.subarray(0, length);
}
