/** `--encoding`, and the notice for UTF-16 that is read without it. */
import type { ByteString } from '../bytes/byte-string.ts';
import { decodeSource, type Encoding, familyOf, isMisread, remedyFor } from '../io/encoding.ts';
import { DETECTION_SIZE, watchEncoding } from '../io/encoding-detection.ts';
import { findEncoding } from '../io/encoding-labels.ts';
import type { Source } from '../io/input.ts';
import type { Context } from './context.ts';
import { badValue } from './values.ts';

export const ENCODING_FLAG = {
  encoding: { value: 'NAME', help: 'decode the input first: auto (by its BOM), utf-16le, latin1, shift_jis, ...' },
} as const;

export function parseEncoding(label: ByteString | undefined): Encoding | undefined {
  if (label === undefined) return undefined;
  const encoding = label.toLowerCase() === 'auto' ? 'auto' : findEncoding(label);
  if (encoding) return encoding;
  throw badValue('--encoding', label, 'a known encoding, such as auto, utf-16le, latin1 or shift_jis');
}

/** An input for a tool that has `--encoding`: decoded if that was given, and watched for UTF-16 that it misses. */
export function textSource(context: Context, name: ByteString, source: Source, encoding: Encoding | undefined): Source {
  const watched = noticeMisreading(context, name, source, encoding, 'use');
  return encoding ? decodeSource(watched, encoding) : watched;
}

/** An input that is going to be split into lines without being decoded. */
export function lineSource(context: Context, name: ByteString, source: Source): Source {
  return noticeMisreading(context, name, source, undefined, 'pipe it through cccat');
}

/** Has one of the sources above give its notice, for a file that is then read by position. */
export function peekAtStart(source: Source): void {
  source.read(Buffer.allocUnsafe(DETECTION_SIZE));
}

function noticeMisreading(
  context: Context,
  name: ByteString,
  source: Source,
  encoding: Encoding | undefined,
  means: string,
): Source {
  return watchEncoding(source, (detected) => {
    if (!isMisread(detected, encoding)) return;
    const reading = typeof encoding === 'object' ? encoding.name : 'bytes';
    context.warn(
      `${context.quote(name)}: looks like ${familyOf(detected)}, but is read as ${reading}; ${remedyFor(detected, means)}`,
    );
  });
}
