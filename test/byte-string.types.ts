/** Checked by `npm run typecheck`, and never run: the compiler must keep text and bytes apart. */
import { type ByteString, b, toBytes, toText } from '@tools/core/bytes';
import type { Output } from '@tools/core/io';
import type { JsonRecord } from '@tools/core/text';

export function mix(text: string, bytes: ByteString, output: Output, record: JsonRecord): void {
  output.write(b`${bytes.slice(1).padEnd(9)} ${toBytes(text)}`.concat('\n'));
  // @ts-expect-error: Text has to be encoded.
  output.write('é');
  // @ts-expect-error: So has what is joined to bytes.
  output.write(bytes.concat(text));
  // @ts-expect-error: In a template too.
  b`${text}`;
  // @ts-expect-error: Bytes are not encoded twice.
  toBytes(bytes);
  // @ts-expect-error: Text is not decoded.
  toText(text);
  // @ts-expect-error: JSON is text.
  record.name = bytes;
}
