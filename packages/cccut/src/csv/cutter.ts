import type { ByteString } from '@tools/core/bytes';
import { type Output, readLineBlocks, type Source, UTF8_BOM } from '@tools/core/io';
import type { Settings } from '../settings.ts';
import { includes } from '../spans.ts';
import { CsvParser, DOUBLED_QUOTE, QUOTE, type RowHandler } from './parser.ts';
import { SeparatorDetector } from './separator.ts';

/** Excel's way of naming the separator, on a first line of its own. */
const SEPARATOR_LINE = /^"?sep=([^"\r\n]|\\t)"?[,;\t]*(?:\r\n?|\n|$)/i;
const NEEDS_QUOTES = /["\0\r\n]/;

/** Cuts CSV inputs into one CSV output, which has the first input's separator and byte order mark. */
export class CsvCutter {
  private outputSeparator: ByteString | undefined;
  private hasWritten = false;

  constructor(
    private readonly settings: Settings,
    private readonly output: Pick<Output, 'write'>,
  ) {
    this.outputSeparator = settings.csv?.outputSeparator;
  }

  cut(source: Source, isStream: boolean): void {
    const { lineEnd, utf8, csv } = this.settings;
    const detector = new SeparatorDetector(lineEnd, isStream);
    let named = csv?.separator;
    let mark: ByteString = '';
    let firstLine: number | undefined;
    let parser: CsvParser | undefined;
    const parse = (text: ByteString): void => {
      const separator = named ?? detector.separator;
      if (separator === undefined || text === '') return;
      parser ??= new CsvParser({ separator, lineEnd, utf8 }, this.rowWriter(separator, mark), firstLine);
      parser.parse(text);
    };

    for (const block of readLineBlocks(source, lineEnd === '\n' ? 'any' : lineEnd)) {
      let text = block.toString('latin1');
      if (firstLine === undefined) {
        mark = text.startsWith(UTF8_BOM) ? UTF8_BOM : '';
        const [line = '', declared] = SEPARATOR_LINE.exec(text.slice(mark.length)) ?? [];
        named ??= declared?.replace('\\t', '\t');
        firstLine = line === '' ? 1 : 2;
        text = text.slice(mark.length + line.length);
      }
      parse(named === undefined ? detector.add(text) : text);
    }
    if (named === undefined) parse(detector.end());
    parser?.end();
  }

  /** Rows end as the first one does. */
  private rowWriter(inputSeparator: ByteString, mark: ByteString): RowHandler {
    const { spans, onlyDelimited, lineEnd } = this.settings;
    this.outputSeparator ??= inputSeparator;
    const separator = this.outputSeparator;
    const quote = (field: ByteString): ByteString =>
      NEEDS_QUOTES.test(field) || field.includes(separator)
        ? QUOTE.concat(field.replaceAll(QUOTE, DOUBLED_QUOTE), QUOTE)
        : field;
    let rowEnd: ByteString | undefined;
    let width = 0;

    return (fields, ending) => {
      rowEnd ??= ending || lineEnd;
      width = Math.max(width, fields.length);
      if (onlyDelimited && fields.length < 2) return;
      const picked = fields.length === 0 ? [] : this.pick(fields, width).map(quote);
      // Bare, a lone empty field would be a blank line, which readers drop.
      const isLoneEmpty = fields.length > 0 && picked.length < 2 && !picked[0];
      if (!this.hasWritten && includes(spans, 0)) this.output.write(mark);
      this.hasWritten = true;
      this.output.write((isLoneEmpty ? DOUBLED_QUOTE : picked.join(separator)).concat(rowEnd));
    };
  }

  /** A short row is filled with empty fields: for each that is named alone, and in a range up to the table's width. */
  private pick(fields: readonly ByteString[], width: number): ByteString[] {
    const picked: ByteString[] = [];
    for (const { start, end } of this.settings.spans) {
      const last = end - start === 1 ? end : Math.min(end, width);
      for (let index = start; index < last; index++) picked.push(fields[index] ?? '');
    }
    return picked;
  }
}
