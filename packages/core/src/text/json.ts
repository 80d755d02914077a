import { type ByteString, isValidUtf8, type Text, toBuffer, toBytes, toText } from '../bytes/byte-string.ts';
import type { Output } from '../io/output.ts';

export type JsonStyle = 'json' | 'jsonl';
export type JsonRecord = { [field: string]: JsonValue };
/** A value in a JSON record. A ByteString is not allowed; convert it with `toText` or `setTextField`. */
type JsonValue = Text | number | boolean | null | undefined | readonly JsonRecord[];

/** Characters that `JSON.stringify` leaves unescaped, but that a terminal treats as control codes or line breaks. */
const RAW_CONTROLS = /[\x7f-\x9f\u2028\u2029]/g;

/** Writes records as they are produced: as one JSON array in the `json` style, or one per line in `jsonl`. */
export class JsonWriter {
  constructor(
    private readonly output: Output,
    private readonly style: JsonStyle,
  ) {}

  write(record: JsonRecord): void {
    this.writePieces([JSON.stringify(record)]);
  }

  /** Writes one record that is already serialised as JSON. It may be split into pieces, to avoid one huge string. */
  writePieces(pieces: Iterable<string>): void {
    const { output } = this;
    if (this.style === 'json') output.writeOnce('record', toBytes('[\n'), toBytes(',\n'));
    for (const piece of pieces) output.write(toBytes(piece.replace(RAW_CONTROLS, unicodeEscape)));
    if (this.style === 'jsonl') output.write('\n');
  }

  end(): void {
    if (this.style === 'json') this.output.writeOnce('record', toBytes('[]\n'), toBytes('\n]\n'));
  }
}

/**
 * Sets `record[field]` to `bytes` decoded as UTF-8, and returns the record. If the bytes are not valid UTF-8, also sets
 * `<field>Base64` to the exact bytes in base64.
 */
export function setTextField(record: JsonRecord, field: string, bytes: ByteString): JsonRecord {
  record[field] = toText(bytes);
  if (!isValidUtf8(bytes)) record[`${field}Base64`] = toBuffer(bytes).toString('base64');
  return record;
}

function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}
