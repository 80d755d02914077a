import { readSync } from 'node:fs';
import type { ByteString } from '@tools/core/bytes';
import { errorCode, Input, openToRead } from '@tools/core/io';

/**
 * A file opened in non-blocking mode. A named pipe with no writer, or with no data yet, reads 0 bytes instead of
 * waiting.
 */
export class NonBlockingInput extends Input {
  constructor(path: ByteString, followsLink: boolean) {
    super(openToRead(path, { blocks: false, followsLink }), false);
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
