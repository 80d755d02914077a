import { constants, openSync, readSync } from 'node:fs';
import type { ByteString } from '@tools/core/bytes';
import { errorCode, Input, systemPath } from '@tools/core/io';

// Windows has neither.
const { O_RDONLY, O_NONBLOCK = 0, O_NOFOLLOW = 0 } = constants;

/** A named file that is never waited for: a pipe without a writer, or with an idle one, just has nothing to read. */
export class PolledInput extends Input {
  constructor(path: ByteString, followsLinks: boolean) {
    super(openSync(systemPath(path), O_RDONLY | O_NONBLOCK | (followsLinks ? 0 : O_NOFOLLOW)), false);
  }

  override read(buffer: Uint8Array, position: number | null = null): number {
    try {
      return readSync(this.fd, buffer, 0, buffer.length, position);
    } catch (error) {
      if (errorCode(error) === 'EAGAIN' || errorCode(error) === 'EOF') return 0;
      throw error;
    }
  }
}
