import {
  type ByteString,
  errorCode,
  Failure,
  LONGEST_LINE,
  type Output,
  readChunks,
  type Source,
  toBuffer,
  watchForMark,
} from '@tools/core/io';
import type { Options } from 'csv-parse';
import type { Settings } from './flags.ts';
import { includes } from './spans.ts';

const UTF8_MARK = '\xef\xbb\xbf';

interface Row {
  readonly record: ByteString[];
  readonly raw: ByteString;
}

/** Cuts one CSV input. Picked fields are quoted again wherever they need it, and CRLF stays CRLF. */
export async function cutCsv(source: Source, settings: Settings, output: Output): Promise<void> {
  const { Parser } = await import('csv-parse');
  let rows = '';
  const collect = (row: unknown): null => {
    rows += cutRow(row as Row, settings);
    return null;
  };
  const parser = new Parser({ ...parserOptions(settings), on_record: collect }).on('error', () => {});
  /** Rows are printed out here, where a failed write can be thrown. */
  const feed = async (step: (done: (error?: unknown) => void) => void): Promise<void> => {
    const error = await new Promise(step);
    output.write(rows);
    rows = '';
    if (error) throw explain(error);
  };

  // The parser must not take a mark for the start of the first field, or that field's quotes would be text.
  let markLength = 0;
  const watched = watchForMark(source, (encoding) => {
    markLength = encoding === 'utf-8' ? UTF8_MARK.length : 0;
    if (markLength > 0 && includes(settings.spans, 0)) output.write(UTF8_MARK);
  });
  for (const chunk of readChunks(watched)) {
    // It keeps a view of what it has not used yet, so it gets a copy.
    await feed((done) => parser.write(Buffer.from(chunk.subarray(markLength)), done));
    markLength = 0;
  }
  await feed((done) => parser.end(done));
}

function parserOptions({ delimiter, lineEnd }: Settings): Options {
  return {
    delimiter: toBuffer(delimiter),
    record_delimiter: lineEnd === '\n' ? ['\r\n', '\n'] : lineEnd,
    encoding: 'latin1',
    max_record_size: LONGEST_LINE.bytes,
    raw: true,
    relax_column_count: true,
    relax_quotes: true,
  };
}

function cutRow({ record, raw }: Row, { spans, outputDelimiter, onlyDelimited, lineEnd }: Settings): ByteString {
  if (record.length === 1 && onlyDelimited) return '';
  const quote = (field: ByteString): ByteString =>
    /["\0\r\n]/.test(field) || field.includes(outputDelimiter) ? `"${field.replaceAll('"', '""')}"` : field;
  const picked = record.length === 1 ? record : record.filter((_, field) => includes(spans, field));
  return picked.map(quote).join(outputDelimiter) + (lineEnd === '\n' && /\r\n?$/.test(raw) ? '\r\n' : lineEnd);
}

function explain(error: unknown): unknown {
  if (errorCode(error) === 'CSV_MAX_RECORD_SIZE') return new Failure(LONGEST_LINE.refusal);
  if (errorCode(error) !== 'CSV_QUOTE_NOT_CLOSED') return error;
  return new Failure(`a quote in row ${(error as { records: number }).records + 1} is never closed`);
}
