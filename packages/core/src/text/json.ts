import { type ByteString, isValidUtf8, type Text, toBuffer, toBytes, toText } from '../bytes/byte-string.ts';
import type { Output } from '../io/output.ts';

export type JsonStyle = 'json' | 'jsonl';
export type JsonRecord = { [field: string]: JsonValue };
/** Bytes have to go through `toText` or `setTextField`. */
type JsonValue = Text | number | boolean | null | undefined | readonly JsonRecord[];

/** JSON allows these raw, but a terminal takes them as commands or line breaks. */
const RAW_CONTROLS = /[\x7f-\x9f\u2028\u2029]/g;

/** Streams records: one array for `json`, one record per line for `jsonl`. */
export class JsonWriter {
  constructor(
    private readonly output: Output,
    private readonly style: JsonStyle,
  ) {}

  write(record: JsonRecord): void {
    this.writePieces([JSON.stringify(record)]);
  }

  /** One record that is JSON already. */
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

/** Sets a field to bytes read as UTF-8. If they are not UTF-8, `<field>Base64` holds them exactly. */
export function setTextField(record: JsonRecord, field: string, bytes: ByteString): JsonRecord {
  record[field] = toText(bytes);
  if (!isValidUtf8(bytes)) record[`${field}Base64`] = toBuffer(bytes).toString('base64');
  return record;
}

function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}
