/**
 * Generates the JSON record for a long line in pieces. Building the record as one object would take fifty times the
 * line's size in memory.
 */

import { type ByteString, isValidUtf8, toBuffer } from '@tools/core/bytes';
import type { JsonRecord } from '@tools/core/text';
import type { Span } from '../match/engine.ts';
import type { Line } from './printer.ts';

/** Bytes of a long line to encode at a time. It is a multiple of 3, so that base64 pieces join without padding. */
export const PIECE_SIZE = 48 * 1024;

export function* longRecord(start: JsonRecord, { text, isSelected }: Line, spans: Iterable<Span>): Generator<string> {
  const decoder = new (process.getBuiltinModule('node:string_decoder').StringDecoder)();
  function* stringOf(bytes: ByteString): Generator<string> {
    yield '"';
    for (const piece of piecesOf(bytes)) yield JSON.stringify(decoder.write(piece)).slice(1, -1);
    yield `${decoder.end()}"`;
  }

  yield `${JSON.stringify(start).slice(0, -1)},"text":`;
  yield* stringOf(text);
  if (!isValidUtf8(text)) {
    yield ',"textBase64":"';
    for (const piece of piecesOf(text)) yield piece.toString('base64');
    yield '"';
  }
  yield ',"matches":[';
  let comma = '';
  for (const span of spans) {
    yield `${comma}{"text":`;
    yield* stringOf(text.slice(span.start, span.end));
    yield `,"start":${span.start},"end":${span.end}}`;
    comma = ',';
  }
  yield `],"context":${!isSelected}}`;
}

function* piecesOf(bytes: ByteString): Generator<Buffer> {
  for (let start = 0; start < bytes.length; start += PIECE_SIZE) yield toBuffer(bytes.slice(start, start + PIECE_SIZE));
}
