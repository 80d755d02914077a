/** `--encoding`, and the notice for UTF-16 that is read without it. */
import type { ByteString } from '../bytes/byte-string.ts';
import {
  type DecodeOptions,
  decodeSource,
  type Encoding,
  encodingAdvice,
  encodingFamily,
  isMisdecoded,
} from '../io/encoding.ts';
import { watchEncoding } from '../io/encoding-detection.ts';
import { findEncoding } from '../io/encoding-labels.ts';
import type { Source } from '../io/input.ts';
import type { Context } from './context.ts';
import { badValue } from './values.ts';

export const ENCODING_FLAG = {
  encoding: {
    value: 'NAME',
    suggestions: [
      'auto',
      'utf-8',
      'utf-16le',
      'utf-16be',
      'latin1',
      'cp437',
      'cp850',
      'shift_jis',
      'gbk',
      'big5',
      'euc-kr',
    ],
    help: 'decode the input from NAME, such as auto, utf-16le or latin1',
    details:
      'NAME is auto, which goes by the byte order mark and leaves other input alone, a label of the WHATWG Encoding Standard, or a DOS code page such as cp850. A byte order mark overrules it. Bytes that the encoding does not allow are an error, which gives their line and byte offset.',
  },
} as const;

export function parseEncoding(label: ByteString | undefined): Encoding | undefined {
  if (label === undefined) return undefined;
  const encoding = label.toLowerCase() === 'auto' ? 'auto' : findEncoding(label);
  if (encoding) return encoding;
  throw badValue('--encoding', label, 'a known encoding, such as auto, utf-16le, latin1 or shift_jis');
}

/** An input for a tool that has `--encoding`: decoded if that was given, and watched for UTF-16 that it misses. */
export function textSource(
  context: Context,
  name: ByteString,
  source: Source,
  encoding: Encoding | undefined,
  options?: DecodeOptions,
): Source {
  const watched = warnOfEncoding(context, name, source, encoding, 'use');
  return encoding ? decodeSource(watched, encoding, options) : watched;
}

/** An input that is going to be split into lines without being decoded. */
export function lineSource(context: Context, name: ByteString, source: Source): Source {
  return warnOfEncoding(context, name, source, undefined, 'pipe it through cccat');
}

function warnOfEncoding(
  context: Context,
  name: ByteString,
  source: Source,
  encoding: Encoding | undefined,
  means: string,
): Source {
  return watchEncoding(source, (detected) => {
    if (!isMisdecoded(detected, encoding)) return;
    const reading = typeof encoding === 'object' ? encoding.name : 'bytes';
    context.warn(
      `${context.quote(name)}: looks like ${encodingFamily(detected)}, but is read as ${reading}; ${encodingAdvice(detected, means)}`,
    );
  });
}
