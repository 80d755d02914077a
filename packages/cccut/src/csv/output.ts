import type { ByteString } from '@tools/core/bytes';
import type { Output } from '@tools/core/io';

/** Rows, and before the first of them a byte order mark. */
export class CsvOutput {
  /** That of the input being read. It is written only if no earlier input has had a row. */
  mark: ByteString = '';
  private hasWritten = false;

  constructor(private readonly output: Pick<Output, 'write' | 'writeBuffer'>) {}

  write(rows: ByteString): void {
    this.start();
    this.output.write(rows);
  }

  writeBlock(rows: Buffer): void {
    if (rows.length === 0) return;
    this.start();
    this.output.writeBuffer(rows);
  }

  private start(): void {
    if (!this.hasWritten) this.output.write(this.mark);
    this.hasWritten = true;
  }
}
