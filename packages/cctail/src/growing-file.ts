/**
 * Reads the data that is appended to a regular file, and detects truncation. Checking the size is not enough, because
 * between two polls a log can be emptied and then grow past its old length. So each read starts a little before the
 * current position, and checks that those bytes have not changed.
 */
import type { Input } from '@tools/core/io';

/** The number of bytes before the current position that are read again and compared, to detect truncation. */
const OVERLAP = 4096;

export class GrowingFile {
  private lastSeen: Buffer;

  constructor(
    private readonly input: Input,
    private position: number,
  ) {
    this.lastSeen = Buffer.alloc(Math.min(position, OVERLAP));
    input.read(this.lastSeen, position - this.lastSeen.length);
  }

  /**
   * Reads the bytes appended since the last call, and returns the part of `buffer` that holds them (possibly empty). If
   * the file was truncated, returns undefined, and the next call reads from the start of the file.
   */
  read(buffer: Buffer): Buffer | undefined {
    const { input, lastSeen } = this;
    const bytes = buffer.subarray(0, input.read(buffer, this.position - lastSeen.length));
    if (this.wasTruncated(bytes)) {
      this.position = 0;
      this.lastSeen = Buffer.alloc(0);
      return undefined;
    }
    const added = bytes.subarray(lastSeen.length);
    this.position += added.length;
    if (added.length > 0) this.lastSeen = Buffer.from(bytes.subarray(-OVERLAP));
    return added;
  }

  private wasTruncated(bytes: Buffer): boolean {
    const { input, lastSeen } = this;
    if (bytes.length < lastSeen.length) return true;
    const overlap = bytes.subarray(0, lastSeen.length);
    // If the old bytes have all become NUL, the file was truncated but its writer carried on at the old offset, as it
    // does without O_APPEND. Carry on there too, because restarting would print all those NULs.
    if (overlap.equals(lastSeen) || overlap.every((byte) => byte === 0)) return false;
    // Files in /proc and /sys change in place without being truncated. `unreadRange` is undefined for them.
    return input.unreadRange() !== undefined;
  }
}
