import type { ByteString } from '@tools/core/bytes';
import type { Settings } from '../settings.ts';
import type { Span } from '../spans.ts';
import type { CsvOutput } from './output.ts';
import { DOUBLED_QUOTE, QUOTE } from './quotes.ts';

const NEEDS_QUOTES = /["\0\r\n]/;

/** Writes the selected fields of each row of one CSV input, quoting them where needed. */
export class RowWriter {
  /** The line terminator for output rows, copied from the input's first row. Undefined until that row is seen. */
  rowEnd: ByteString | undefined;
  /** The number of fields in the widest input row so far. */
  width = 0;
  /**
   * The zero-based input columns to write, in output order. A single column such as `-f5` is always included, but a
   * range such as `-f2-9` stops at `width`. A row that lacks one of these columns gets an empty field.
   */
  columns: readonly number[] = [];
  /** Whether the selection repeats a column, or lists columns in a different order from the input. */
  readonly reorders: boolean;

  constructor(
    private readonly settings: Settings,
    private readonly spans: readonly Span[],
    readonly separator: ByteString,
    private readonly output: CsvOutput,
  ) {
    this.reorders = spans.some(({ start }, index) => start < (spans[index - 1]?.end ?? 0));
  }

  /** Updates `width`, `columns` and `rowEnd` from a row without writing the row. Returns the output line terminator. */
  updateFormat(fields: readonly ByteString[], ending: ByteString): ByteString {
    if (fields.length > this.width || this.rowEnd === undefined) this.widen(fields.length);
    this.rowEnd ??= ending || this.settings.lineEnd;
    return this.rowEnd;
  }

  write(fields: readonly ByteString[], ending: ByteString): void {
    const rowEnd = this.updateFormat(fields, ending);
    if (this.settings.onlyDelimited && fields.length < 2) return;
    this.output.write(fields.length === 0 ? rowEnd : this.format(fields).concat(rowEnd));
  }

  private format(fields: readonly ByteString[]): ByteString {
    const picked = this.columns.map((column) => this.quote(fields[column] ?? ''));
    // Write a single empty field as `""`. Otherwise the row would be a blank line, which CSV readers skip.
    return picked.join(this.separator) || DOUBLED_QUOTE;
  }

  private quote(field: ByteString): ByteString {
    const needsQuotes = NEEDS_QUOTES.test(field) || field.includes(this.separator);
    return needsQuotes ? QUOTE.concat(field.replaceAll(QUOTE, DOUBLED_QUOTE), QUOTE) : field;
  }

  private widen(width: number): void {
    this.width = width;
    this.columns = this.spans.flatMap(({ start, end }) =>
      end - start === 1 ? start : Array.from({ length: Math.min(end, width) - start }, (_, index) => start + index),
    );
  }
}
