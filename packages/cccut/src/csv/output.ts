import type { ByteString } from '@tools/core/bytes';
import type { Output } from '@tools/core/io';

/** Writes CSV rows to the output, with a byte order mark before the first row if `bom` is set. */
export class CsvOutput {
  /** The current input's byte order mark, or an empty string. It is written only if no row has been written yet. */
  bom: ByteString = '';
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
    if (!this.hasWritten) this.output.write(this.bom);
    this.hasWritten = true;
  }
}
