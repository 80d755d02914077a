import { type ByteString, b } from '@tools/core/bytes';
import { type LineEnd, MAX_LINE, ToolError } from '@tools/core/io';
import { type DelimiterFinder, delimiterFinder } from '../delimiter.ts';

export const QUOTE = b`"`;
export const DOUBLED_QUOTE = b`""`;
const CRLF = b`\r\n`;

export interface Dialect {
  readonly separator: ByteString;
  readonly lineEnd: LineEnd;
  readonly utf8: boolean;
}

/** A blank line has no fields. The last row's ending may be empty. */
export type RowHandler = (fields: ByteString[], ending: ByteString) => void;

/** Deals with as many rows as it can from a position in the block on, and says how far it got. */
export type Shortcut = (from: number) => { position: number; rows: number; lines: number };

/**
 * Reads CSV as a spreadsheet does: a quote counts only at the start of a field, so `5" nail` is text. Unlike one, it
 * refuses a quote that is closed in mid-field, which is how a stray one shows after it has swallowed rows.
 */
export class CsvParser {
  private readonly findSeparator: DelimiterFinder;
  private readonly lineEnds: RegExp;
  private text: ByteString = '';
  private position = 0;
  // A search may run on past the field. Its answer is kept, or each field would repeat it.
  private nextSeparator = -1;
  private nextLineEnd = -1;

  private fields: ByteString[] = [];
  /** What the open quote holds so far, if it goes on in the next block. */
  private unclosed: ByteString | undefined;
  private quotedLength = 0;
  private row = 1;
  private lineOfQuote = 0;

  constructor(
    private readonly dialect: Dialect,
    private readonly onRow: RowHandler,
    private line = 1,
  ) {
    this.findSeparator = delimiterFinder(dialect.separator, dialect.utf8);
    this.lineEnds = dialect.lineEnd === '\n' ? /\r\n?|\n/g : /\0/g;
  }

  /** Takes whole lines. Only the last block may lack its line end. */
  parse(block: ByteString, shortcut?: Shortcut): void {
    this.text = block;
    this.position = 0;
    this.nextSeparator = this.nextLineEnd = -1;
    for (let hasMore = block !== ''; hasMore; ) {
      if (shortcut && !this.takeShortcut(shortcut)) return;
      const isQuoted = this.unclosed !== undefined || block[this.position] === '"';
      const field = isQuoted ? this.readQuoted() : this.readPlain();
      hasMore = field !== undefined && this.endField(field, isQuoted);
    }
  }

  end(): void {
    if (this.unclosed !== undefined) throw this.quoteError('is never closed');
  }

  /** It can be taken only between rows. Returns whether the block holds another field. */
  private takeShortcut(shortcut: Shortcut): boolean {
    if (this.fields.length > 0 || this.unclosed !== undefined) return true;
    const { position, rows, lines } = shortcut(this.position);
    this.position = position;
    this.row += rows;
    this.line += lines;
    return position < this.text.length;
  }

  private readPlain(): ByteString {
    const start = this.position;
    this.position = this.endOfField();
    if (this.text[start] === ' ' && this.isQuotedAfterSpace(start)) {
      this.lineOfQuote = this.line;
      throw this.quoteError('has a space before it, so it is unclear whether it starts a field');
    }
    return this.text.slice(start, this.position);
  }

  /** In `a, "b, c"` a spreadsheet sees three fields, and whoever typed it two. */
  private isQuotedAfterSpace(start: number): boolean {
    const { text } = this;
    const quoted = / +"[^"]*(?:""[^"]*)*"/y;
    quoted.lastIndex = start;
    if (!quoted.test(text) || quoted.lastIndex <= this.position) return false;
    const end = quoted.lastIndex;
    return text.startsWith(this.dialect.separator, end) || '\r\n\0'.includes(text.charAt(end));
  }

  /** Undefined if the block ends first. */
  private readQuoted(): ByteString | undefined {
    const { text, unclosed } = this;
    if (unclosed === undefined) this.lineOfQuote = this.line;
    const start = unclosed === undefined ? this.position + 1 : this.position;
    let close = text.indexOf('"', start);
    while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);

    const piece = text.slice(start, close < 0 ? text.length : close);
    this.line += piece.match(this.lineEnds)?.length ?? 0;
    this.quotedLength += piece.length;
    if (this.quotedLength > MAX_LINE.bytes) throw this.quoteError('is not closed within the limit of 256 MiB');
    const field = (unclosed ?? '').concat(piece.replaceAll(DOUBLED_QUOTE, QUOTE));
    this.unclosed = close < 0 ? field : undefined;
    if (close < 0) return undefined;

    this.position = close + 1;
    if (this.endOfField() > this.position) throw this.quoteError(`is closed in mid-field, on line ${this.line}`);
    return field;
  }

  private endOfField(): number {
    const { text, position, lineEnds } = this;
    if (this.nextSeparator < position) this.nextSeparator = this.findSeparator(text, position);
    if (this.nextLineEnd < position) {
      lineEnds.lastIndex = position;
      this.nextLineEnd = lineEnds.exec(text)?.index ?? text.length;
    }
    return Math.min(this.nextSeparator, this.nextLineEnd);
  }

  /** Steps over the separator or line end after a field. Returns whether the block holds another field. */
  private endField(field: ByteString, isQuoted: boolean): boolean {
    const { text, position, fields } = this;
    const endsRow = position === this.nextLineEnd;
    if (!endsRow || isQuoted || field !== '' || fields.length > 0) fields.push(field);
    if (!endsRow) {
      this.position += this.dialect.separator.length;
      return true;
    }
    const ending = text.startsWith(CRLF, position) ? CRLF : text.charAt(position);
    this.onRow(fields, ending);
    this.fields = [];
    this.quotedLength = 0;
    this.row++;
    this.line++;
    this.position += ending.length;
    return this.position < text.length;
  }

  /** A spreadsheet numbers rows and an editor lines, so both are given where they differ. */
  private quoteError(problem: string): ToolError {
    const line = this.lineOfQuote === this.row ? '' : ` (line ${this.lineOfQuote})`;
    return new ToolError(`a quote in row ${this.row}${line} ${problem}`);
  }
}
