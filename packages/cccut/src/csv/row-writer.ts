import type { ByteString } from '@tools/core/bytes';
import type { Settings } from '../settings.ts';
import type { CsvOutput } from './output.ts';
import { DOUBLED_QUOTE, QUOTE } from './parser.ts';

const NEEDS_QUOTES = /["\0\r\n]/;

/** Writes the picked fields of one input's rows. */
export class RowWriter {
  /** Rows end as the first one does. */
  rowEnd: ByteString | undefined;
  /** The most fields that a row has had. */
  width = 0;
  /** A short row is filled with empty fields: for each that is named alone, and in a range up to the table's width. */
  outputWidth: number;

  constructor(
    private readonly settings: Settings,
    readonly separator: ByteString,
    private readonly output: CsvOutput,
  ) {
    this.outputWidth = this.countPicked();
  }

  write(fields: readonly ByteString[], ending: ByteString): void {
    const { onlyDelimited, lineEnd } = this.settings;
    this.rowEnd ??= ending || lineEnd;
    if (fields.length > this.width) {
      this.width = fields.length;
      this.outputWidth = this.countPicked();
    }
    if (onlyDelimited && fields.length < 2) return;
    this.output.write(fields.length === 0 ? this.rowEnd : this.format(fields).concat(this.rowEnd));
  }

  private format(fields: readonly ByteString[]): ByteString {
    const { separator, outputWidth } = this;
    const picked: ByteString[] = [];
    for (const { start, end } of this.settings.spans) {
      for (const field of fields.slice(start, end)) picked.push(this.quote(field));
    }
    // Bare, a lone empty field would be a blank line, which readers drop.
    if (outputWidth < 2) return picked[0] || DOUBLED_QUOTE;
    return picked.join(separator).concat(separator.repeat(outputWidth - Math.max(1, picked.length)));
  }

  private quote(field: ByteString): ByteString {
    const needsQuotes = NEEDS_QUOTES.test(field) || field.includes(this.separator);
    return needsQuotes ? QUOTE.concat(field.replaceAll(QUOTE, DOUBLED_QUOTE), QUOTE) : field;
  }

  private countPicked(): number {
    return this.settings.spans
      .map(({ start, end }) => (end - start === 1 ? 1 : Math.max(0, Math.min(end, this.width) - start)))
      .reduce((sum, count) => sum + count, 0);
  }
}
