import { closeSync, fstatSync, readSync, type Stats } from 'node:fs';
import type { ByteString } from '../bytes/byte-string.ts';
import { blocking } from './blocking.ts';
import { errorCode } from './errors.ts';
import { openToRead } from './files.ts';
import { seekBy } from './wasi.ts';

/** What a pipe holds. A larger write would wait for the reader, instead of working while it does. */
export const CHUNK_SIZE = 64 * 1024;

const MAX_PAGE_SIZE = 64 * 1024;

export interface ByteRange {
  readonly start: number;
  readonly end: number;
}

export interface Source {
  /** Fills the start of the buffer with the next bytes and says how many; 0 means the end. */
  read(buffer: Uint8Array): number;
}

/** An open file, pipe or device. */
export class Input implements Source {
  constructor(
    readonly fd: number,
    /** An inherited descriptor may be part read, is shared with other processes, and is not ours to close. */
    readonly isInherited: boolean,
    private readonly beforeRead?: () => void,
  ) {}

  static open(path: ByteString, beforeRead?: () => void): Input {
    return new Input(openToRead(path), false, beforeRead);
  }

  /** With a position, reads there and leaves the descriptor's offset alone. */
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

  /** Where a regular file's unread bytes lie. Undefined if only reading can tell, or if the file is smaller than asked. */
  unreadRange(minSize = 0): ByteRange | undefined {
    const stats = this.stat();
    // Files in /proc and /sys claim to be empty, or one page long while taking no space.
    const isVirtual = stats.blocks === 0 && stats.size % 4096 === 0 && stats.size <= MAX_PAGE_SIZE;
    if (!stats.isFile() || isVirtual || stats.size < minSize) return undefined;
    const start = this.isInherited ? this.offset() : 0;
    return start === undefined ? undefined : { start, end: Math.max(start, stats.size) };
  }

  offset(): number | undefined {
    return seekBy(this.fd, 0);
  }

  /** Skips bytes without reading them. False if that cannot be done. */
  skip(distance: number): boolean {
    return distance === 0 || seekBy(this.fd, distance) !== undefined;
  }

  /** Moves the offset that the next reader of an inherited descriptor starts from, if it can be moved. */
  seekForNextReader(distance: number): void {
    if (this.isInherited && this.stat().isFile()) this.skip(distance);
  }

  /** The bytes from one offset up to another, or to the end. */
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

/** A source's bytes as they arrive. The buffer is reused: copy what must outlive the next step. */
export function* readChunks(source: Source, buffer: Buffer = Buffer.allocUnsafe(CHUNK_SIZE)): Generator<Buffer> {
  for (let length = source.read(buffer); length > 0; length = source.read(buffer)) yield buffer.subarray(0, length);
}
