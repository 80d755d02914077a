import { type ByteString, b } from '@tools/core/bytes';
import { type LineEnd, MAX_LINE, ToolError } from '@tools/core/io';
import { type DelimiterFinder, delimiterFinder } from '../delimiter.ts';
import { DOUBLED_QUOTE, findClosingQuote, QUOTE, QuoteClassifier, type QuoteMeaning, skipBlanks } from './quotes.ts';

const CRLF = b`\r\n`;

export interface Dialect {
  readonly separator: ByteString;
  readonly lineEnd: LineEnd;
  readonly utf8: boolean;
}

/**
 * Receives one parsed row. `fields` is empty for a blank line. `ending` is the row's line terminator, which is empty if
 * the input ends without one.
 */
export type RowHandler = (fields: readonly ByteString[], ending: ByteString) => void;

/**
 * Cuts and writes as many rows as it can from the offset `from` of the current block, bypassing the parser. Returns the
 * offset at which it stopped, and the number of rows and lines that it consumed.
 */
export type FastPath = (from: number) => { position: number; rows: number; lines: number };

/**
 * A streaming CSV parser. As in a spreadsheet, a quote is special only at the start of a field, so `5" nail` is text.
 *
 * Unlike a spreadsheet, the parser drops the blanks around a quoted field, and throws if a closing quote is in the
 * middle of a field. That usually means that a stray opening quote has swallowed the rows in between.
 */
export class CsvParser {
  private readonly findSeparator: DelimiterFinder;
  private readonly lineEnds: RegExp;
  private readonly quotes: QuoteClassifier;
  private text: ByteString = '';
  private position = 0;
  // The cached offsets of the next separator and line end in `text`. A search can run far past the current field, so
  // without the cache each field would repeat it.
  private nextSeparator = -1;
  private nextLineEnd = -1;

  private fields: ByteString[] = [];
  /** The content so far of a quoted field that continues in the next block. Otherwise undefined. */
  private unclosed: ByteString | undefined;
  /**
   * Text left over from the previous block, to be parsed again with the next block. It starts at a field whose leading
   * quote could be either an opening quote or literal text, which only more input can decide.
   */
  private undecided: ByteString = '';
  private quotedLength = 0;
  private tableWidth = 0;
  private row = 1;
  private lineOfQuote = 0;

  constructor(
    private readonly dialect: Dialect,
    private readonly onRow: RowHandler,
    private line = 1,
  ) {
    this.findSeparator = delimiterFinder(dialect.separator, dialect.utf8);
    this.lineEnds = dialect.lineEnd === '\n' ? /\r\n?|\n/g : /\0/g;
    this.quotes = new QuoteClassifier(dialect.separator, this.lineEnds, (start) => this.endOfLine(start));
  }

  /** Parses a block of whole lines. Only the last block of the input may lack a final line terminator. */
  parse(block: ByteString, fastPathFor?: (text: ByteString) => FastPath | undefined): void {
    const text = this.undecided.concat(block);
    if (text !== '') this.parseText(text, false, fastPathFor?.(text));
  }

  end(): void {
    if (this.undecided !== '') this.parseText(this.undecided, true);
    if (this.unclosed !== undefined) throw this.quoteError('is never closed');
  }

  private parseText(text: ByteString, isEndOfInput: boolean, fastPath?: FastPath): void {
    this.text = text;
    this.undecided = '';
    this.position = 0;
    this.nextSeparator = this.nextLineEnd = -1;
    for (let hasMore = true; hasMore; ) {
      if (fastPath && !this.runFastPath(fastPath)) return;
      const meaning = this.unclosed === undefined ? this.startField(isEndOfInput) : 'quoted';
      if (meaning === 'undecided') return;
      const field = meaning === 'quoted' ? this.readQuoted() : this.readUnquoted();
      hasMore = field !== undefined && this.endField(field, meaning === 'quoted');
    }
  }

  /**
   * Lets `fastPath` consume rows, if the parser is at the start of a row. Returns whether the block has more to parse.
   */
  private runFastPath(fastPath: FastPath): boolean {
    if (this.fields.length > 0 || this.unclosed !== undefined) return true;
    const { position, rows, lines } = fastPath(this.position);
    this.position = position;
    this.row += rows;
    this.line += lines;
    return position < this.text.length;
  }

  /**
   * Decides whether the next field is quoted, and if so advances past its opening quote. Throws if that is ambiguous.
   */
  private startField(isEndOfInput: boolean): QuoteMeaning {
    const { text, position: fieldStart, line, tableWidth } = this;
    const quote = skipBlanks(text, fieldStart, this.dialect.separator);
    if (text[quote] !== '"') return 'text';
    this.lineOfQuote = line;
    const meaning = this.quotes.classify({
      text,
      isEndOfInput,
      fieldStart,
      quote,
      line,
      column: this.fields.length,
      tableWidth,
    });
    if (meaning === 'ambiguous')
      throw this.quoteError(
        'is ambiguous: it may be literal text or may start a multi-line field; to treat quotes as text, use -d and -f without --csv',
      );
    if (meaning === 'undecided') this.undecided = text.slice(fieldStart);
    if (meaning === 'quoted') this.position = quote + 1;
    return meaning;
  }

  private readUnquoted(): ByteString {
    const start = this.position;
    this.position = this.endOfField();
    return this.text.slice(start, this.position);
  }

  /**
   * Reads the rest of a quoted field and returns its content, or undefined if the field continues in the next block.
   */
  private readQuoted(): ByteString | undefined {
    const { text, unclosed, position } = this;
    const close = findClosingQuote(text, position);
    const piece = text.slice(position, close < 0 ? text.length : close);
    this.line += piece.match(this.lineEnds)?.length ?? 0;
    this.quotedLength += piece.length;
    if (this.quotedLength > MAX_LINE.bytes)
      throw this.quoteError('is still not closed after 256 MiB, the size limit for a row');
    const field = (unclosed ?? '').concat(piece.replaceAll(DOUBLED_QUOTE, QUOTE));
    this.unclosed = close < 0 ? field : undefined;
    if (close < 0) return undefined;

    this.position = skipBlanks(text, close + 1, this.dialect.separator);
    if (this.endOfField() > this.position)
      throw this.quoteError(`starts a field that has extra text after its closing quote, on line ${this.line}`);
    return field;
  }

  private endOfField(): number {
    const { text, position } = this;
    if (this.nextSeparator < position) this.nextSeparator = this.findSeparator(text, position);
    if (this.nextLineEnd < position) this.nextLineEnd = this.endOfLine(position);
    return Math.min(this.nextSeparator, this.nextLineEnd);
  }

  /**
   * Returns the index of the first line end at or after `start`, or the text's length if there is none. `start` must
   * not be before `this.position`.
   */
  private endOfLine(start: number): number {
    const { text, lineEnds } = this;
    if (start <= this.nextLineEnd) return this.nextLineEnd;
    lineEnds.lastIndex = start;
    return lineEnds.exec(text)?.index ?? text.length;
  }

  /**
   * Adds `field` to the current row and advances past the separator or line end after it. At a line end it passes the
   * row to `onRow`. Returns whether the block has another field.
   */
  private endField(field: ByteString, isQuoted: boolean): boolean {
    const { text, position, fields } = this;
    const endsRow = position === this.nextLineEnd;
    if (!endsRow || isQuoted || field !== '' || fields.length > 0) fields.push(field);
    if (!endsRow) {
      this.position += this.dialect.separator.length;
      return true;
    }
    const ending = text.startsWith(CRLF, position) ? CRLF : text.charAt(position);
    this.tableWidth = Math.max(this.tableWidth, fields.length);
    this.onRow(fields, ending);
    this.fields = [];
    this.quotedLength = 0;
    this.row++;
    this.line++;
    this.position += ending.length;
    return this.position < text.length;
  }

  /**
   * Creates an error about a quote. The message gives the row number, as a spreadsheet shows it, and also the line
   * number, as an editor shows it, if the two differ.
   */
  private quoteError(problem: string): ToolError {
    const line = this.lineOfQuote === this.row ? '' : ` (line ${this.lineOfQuote})`;
    return new ToolError(`a quote in row ${this.row}${line} ${problem}`);
  }
}
