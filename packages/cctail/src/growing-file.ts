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
   * Returns the newly appended bytes as a view of `buffer`, which is empty if there are none. Returns undefined if the
   * file was truncated, and the next call then reads from its start.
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
    // A writer without O_APPEND keeps its offset after a truncation, which leaves a hole of NUL bytes before its new
    // data. Do not treat that as a truncation, or all those NULs would be printed.
    if (overlap.equals(lastSeen) || overlap.every((byte) => byte === 0)) return false;
    // Files in /proc and /sys change in place without being truncated. `unreadRange` is undefined for them.
    return input.unreadRange() !== undefined;
  }
}
