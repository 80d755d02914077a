import {
  type ByteString,
  errorCode,
  Failure,
  LONGEST_LINE,
  type Output,
  readLineBlocks,
  type Source,
  toBuffer,
} from '@tools/core/io';
import type { Settings } from './flags.ts';
import { includes } from './spans.ts';

const UTF8_MARK = '\xef\xbb\xbf';

/** Cuts one CSV input. Picked fields are quoted again wherever they need it, and rows end as the first line does. */
export function cutCsv(source: Source, settings: Settings, output: Output): void {
  const { lineEnd, onlyDelimited, spans } = settings;
  let rowEnd: ByteString | undefined;
  let rowCount = 0;
  /** The start of a row whose quoted field goes on in the next block. */
  let unfinished: ByteString = '';

  for (const block of readLineBlocks(source, lineEnd)) {
    let text = block.toString('latin1');
    // The parser must not take a mark for the start of the first field, or that field's quotes would be text.
    if (rowEnd === undefined && text.startsWith(UTF8_MARK)) {
      text = text.slice(UTF8_MARK.length);
      if (includes(spans, 0)) output.write(UTF8_MARK);
    }
    rowEnd ??= lineEnd === '\n' && /^[^\n]*\r\n/.test(text) ? '\r\n' : lineEnd;
    const staysOpen = unfinished !== '' && !text.replaceAll('""', '').includes('"');
    unfinished += text;
    if (unfinished.length > LONGEST_LINE.bytes)
      throw new Failure(`row ${rowCount + 1} is longer than the limit of 256 MiB`);
    if (staysOpen) continue;

    const { rows, length } = parseRows(unfinished, settings);
    for (const fields of rows) if (fields.length > 1 || !onlyDelimited) output.write(cutRow(fields, settings) + rowEnd);
    rowCount += rows.length;
    unfinished = unfinished.slice(length);
  }
  if (unfinished !== '') throw new Failure(`a quote in row ${rowCount + 1} is never closed`);
}

/** The whole rows at the start of some text. The parser's streaming form would hold each row back until the next. */
function parseRows(text: ByteString, { delimiter, lineEnd }: Settings): { rows: ByteString[][]; length: number } {
  const { parse } = require('csv-parse/sync') as typeof import('csv-parse/sync');
  const firstRows = (count: number): ByteString[][] =>
    parse(toBuffer(text), {
      delimiter: toBuffer(delimiter),
      record_delimiter: lineEnd === '\n' ? ['\r\n', '\n'] : lineEnd,
      encoding: 'latin1',
      relax_column_count: true,
      relax_quotes: true,
      to: count,
    });
  try {
    return { rows: firstRows(text.length + 1), length: text.length };
  } catch (error) {
    if (errorCode(error) !== 'CSV_QUOTE_NOT_CLOSED') throw error;
    const { records } = error as { records: number };
    const rows = records > 0 ? firstRows(records) : [];
    const lineCount = rows.flat().reduce((count, field) => count + field.split(lineEnd).length - 1, records);
    return { rows, length: text.split(lineEnd, lineCount).reduce((length, line) => length + line.length + 1, 0) };
  }
}

function cutRow(fields: readonly ByteString[], { spans, outputDelimiter }: Settings): ByteString {
  const quote = (field: ByteString): ByteString =>
    /["\0\r\n]/.test(field) || field.includes(outputDelimiter) ? `"${field.replaceAll('"', '""')}"` : field;
  const picked = fields.length === 1 ? fields : fields.filter((_, field) => includes(spans, field));
  return picked.map(quote).join(outputDelimiter);
}
