/**
 * Decides whether a quote at the start of a CSV field opens a quoted field or is literal text. It normally opens a
 * quoted field, but two cases need a closer look.
 *
 * First, the quote may follow blanks, as in `a, "b, c"`. It then opens a quoted field only if its closing quote is at
 * the end of a field.
 *
 * Second, files separated by tabs or bars are often written without any quoting, so a value may start with a literal
 * quote: `"Weird Al" Yankovic`. Misreading a literal quote could swallow all the rows up to the next quote. So both
 * interpretations are tried, to see which gives rows with the same number of fields as the rest of the table. If both
 * do, the input is refused.
 */
import { type ByteString, b } from '@tools/core/bytes';

export const QUOTE = b`"`;
export const DOUBLED_QUOTE = b`""`;

/** The maximum distance, in bytes after the end of the opening quote's line, to search for the closing quote. */
const MAX_LOOKAHEAD = 1024 * 1024;

/**
 * What a quote at the start of a field means: it opens a field (`quoted`), it is a literal character (`text`), more
 * input is needed to decide (`undecided`), or both interpretations fit the table (`ambiguous`).
 */
export type QuoteMeaning = 'quoted' | 'text' | 'undecided' | 'ambiguous';

/** The position and surroundings of a quote that is the first non-blank character of a field. */
export interface QuoteContext {
  /** The block being parsed, which consists of whole lines. */
  readonly text: ByteString;
  readonly isEndOfInput: boolean;
  readonly fieldStart: number;
  /** The index of the quote in `text`. */
  readonly quote: number;
  /** The line number of the quote in the input. */
  readonly line: number;
  /** The number of fields before the quote's field in the same row. */
  readonly column: number;
  /** The number of fields in the widest row so far. */
  readonly tableWidth: number;
}

/** How well the lines from an opening quote to its closing quote fit the table's width, under each interpretation. */
interface Fit {
  /** Whether every line has the table's number of fields if the quotes are literal text. */
  readonly fitsAsText: boolean;
  /** Whether the row has the table's number of fields if the quotes enclose one field. */
  readonly fitsAsQuoted: boolean;
  /** Whether the quotes span several lines, most of which look like complete rows. */
  readonly enclosesRows: boolean;
}

/** Returns the index of the first quote at or after `start` that is not part of a `""` pair, or -1 if there is none. */
export function findClosingQuote(text: ByteString, start: number): number {
  let close = text.indexOf('"', start);
  while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
  return close;
}

/** Skips spaces and tabs from `start`, stopping at `separator` even if it is a blank, and returns the new index. */
export function skipBlanks(text: ByteString, start: number, separator: ByteString): number {
  let end = start;
  while ((text[end] === ' ' || text[end] === '\t') && text[end] !== separator) end++;
  return end;
}

/** Decides, for each quote that starts a field in one input, whether it opens a quoted field or is literal text. */
export class QuoteClassifier {
  private readonly mayLackQuoting: boolean;
  /** True once a quote in this input has turned out to be literal text. Later ambiguous quotes are then text too. */
  private lacksQuoting = false;
  /**
   * The number of the latest input line in which a quote was confirmed to open a quoted field. Further quotes on that
   * line are trusted, because counting the line's fields again for each quote would take quadratic time.
   */
  private quotedLine = 0;

  constructor(
    private readonly separator: ByteString,
    private readonly lineEnds: RegExp,
    /** Returns the index of the next line end in the block being parsed, or the block's length if there is none. */
    private readonly endOfLine: (start: number) => number,
  ) {
    this.mayLackQuoting = separator === '\t' || separator === '|';
  }

  classify(context: QuoteContext): QuoteMeaning {
    const { text, quote, fieldStart } = context;
    const isPadded = quote > fieldStart;
    if (!isPadded && !this.mayLackQuoting) return 'quoted';

    const limit = this.endOfLine(quote) + MAX_LOOKAHEAD;
    const close = findClosingQuote(text, quote + 1);
    if (close < 0 && text.length <= limit && !context.isEndOfInput) return 'undecided';
    const isClosed = close >= 0 && close < limit && this.endsField(text, close + 1);
    if (isPadded && !isClosed) return 'text';
    if (!this.mayLackQuoting) {
      return close > this.endOfLine(quote) && this.measure(context, close).fitsAsText ? 'ambiguous' : 'quoted';
    }

    const meaning = isClosed ? this.classifyClosed(context, close) : this.classifyUnclosed(context, close);
    this.lacksQuoting ||= meaning === 'text';
    return meaning;
  }

  /**
   * Classifies a quote that is not properly closed: its closing quote is missing, in the middle of a field, or more
   * than MAX_LOOKAHEAD bytes away. Returning `quoted` makes the parser report an error, unless the closing quote is
   * valid and merely far away.
   */
  private classifyUnclosed({ text, quote, column, tableWidth }: QuoteContext, close: number): QuoteMeaning {
    const lineEnd = this.endOfLine(quote);
    if (this.lacksQuoting || (close >= 0 && close < lineEnd && this.widthOf(text.slice(quote, close)) === 1))
      return 'text';
    const width = column + this.widthOf(text.slice(quote, lineEnd));
    const nextStart = lineEnd + (text.startsWith('\r\n', lineEnd) ? 2 : 1);
    const next = text.slice(nextStart, this.endOfLine(nextStart));
    const isWholeRow = width > 1 && (width === tableWidth || tableWidth < 2);
    return isWholeRow && (next === '' || this.widthOf(next) > 1) ? 'text' : 'quoted';
  }

  /** Classifies a quote whose closing quote, at index `close`, is at the end of a field. */
  private classifyClosed(context: QuoteContext, close: number): QuoteMeaning {
    const enclosed = context.text.slice(context.quote + 1, close);
    const hasSeparator = enclosed.includes(this.separator);
    const isOneLine = close < this.endOfLine(context.quote);
    if (isOneLine && (!hasSeparator || context.line === this.quotedLine)) return 'quoted';

    const { fitsAsText, fitsAsQuoted, enclosesRows } = this.measure(context, close);
    if (fitsAsText && !fitsAsQuoted) return 'text';
    if (isOneLine) this.quotedLine = context.line;
    // A doubled quote (`""`) inside the field suggests that the program that wrote the file does use quoting.
    if (!hasSeparator || !enclosesRows || (!fitsAsText && enclosed.includes(DOUBLED_QUOTE))) return 'quoted';
    return this.lacksQuoting ? 'text' : 'ambiguous';
  }

  private measure({ text, quote, column, tableWidth }: QuoteContext, close: number): Fit {
    const lineEnd = this.endOfLine(close);
    const lines = text.slice(quote, lineEnd).split(this.lineEnds).filter(Boolean);
    const widths = lines.map((line, index) => this.widthOf(line) + (index === 0 ? column : 0));
    const [first = 0, last = 0] = [widths[0], widths.at(-1)];
    const width = tableWidth > 1 ? tableWidth : first;
    const laterFields = text.slice(close + 1, lineEnd).replace(/"[^"]*"/g, '');
    // If a later field on the line has an unclosed quote, the row continues on the next line and its width is unknown.
    // Assume that the row fits.
    const fitsAsQuoted = laterFields.includes(QUOTE) || column + this.widthOf(laterFields) === width;
    const isRow = (each: number): boolean => each > 1 && (each === width || (each === first && each === last));
    const areMostlyRows = lines.length > 1 && widths.filter(isRow).length * 2 > lines.length;
    return {
      fitsAsText: tableWidth > 1 && widths.every((each) => each === width),
      fitsAsQuoted,
      enclosesRows: areMostlyRows && (isRow(last) || !fitsAsQuoted),
    };
  }

  private endsField(text: ByteString, start: number): boolean {
    const end = skipBlanks(text, start, this.separator);
    return text.startsWith(this.separator, end) || this.endOfLine(end) === end;
  }

  private widthOf(line: ByteString): number {
    return line.split(this.separator).length;
  }
}
