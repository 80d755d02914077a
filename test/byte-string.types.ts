/**
 * Type-level tests: the compiler must reject any mixing of ordinary strings and `ByteString`s. This file is checked by
 * `npm run typecheck` and never run.
 */
import { type ByteString, b, toBytes, toText } from '@tools/core/bytes';
import type { Output } from '@tools/core/io';
import type { JsonRecord } from '@tools/core/text';

export function mix(text: string, bytes: ByteString, output: Output, record: JsonRecord): void {
  output.write(b`${bytes.slice(1).padEnd(9)} ${toBytes(text)}`.concat('\n'));
  // @ts-expect-error: A string must be encoded with `toBytes` before it is written.
  output.write('é');
  // @ts-expect-error: A string must be encoded before it is appended to a ByteString.
  output.write(bytes.concat(text));
  // @ts-expect-error: A string must be encoded before it is interpolated into a `b` template.
  b`${text}`;
  // @ts-expect-error: A ByteString is already encoded, so `toBytes` rejects it.
  toBytes(bytes);
  // @ts-expect-error: An ordinary string is already decoded, so `toText` rejects it.
  toText(text);
  // @ts-expect-error: JSON records hold ordinary strings, so a ByteString must be decoded first.
  record.name = bytes;
}
