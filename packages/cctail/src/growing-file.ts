/**
 * Reads what is appended to a regular file. The size alone does not show a truncation: between two polls a log can be
 * emptied and rewritten past its old length. So each read starts a little early, and the bytes before the position must
 * still be the ones that were seen there.
 */
import type { Input } from '@tools/core/io';

/** How many bytes before the position are compared. */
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

  /** The next bytes, within `buffer`. Undefined if the file was truncated; the next read is then from its start. */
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
    // A writer without O_APPEND keeps its offset through a truncation. The NULs before that offset are not printed.
    if (overlap.equals(lastSeen) || overlap.every((byte) => byte === 0)) return false;
    // A file in /proc or /sys, which has no byteRange, changes without being truncated.
    return input.unreadRange() !== undefined;
  }
}
