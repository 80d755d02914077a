/** The `--encoding` flag, and the warning that is printed when UTF-16 input is read without being decoded. */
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
    help: 'read input in the encoding NAME, such as auto, utf-16le or latin1',
    details:
      'NAME is an encoding name from the WHATWG Encoding Standard, a DOS code page such as cp850, or auto. With auto, the encoding is detected from the byte order mark, and input without one is left unchanged. A byte order mark always overrides NAME. Bytes that are invalid in the encoding cause an error that gives their line number and byte offset.',
  },
} as const;

export function parseEncoding(label: ByteString | undefined): Encoding | undefined {
  if (label === undefined) return undefined;
  const encoding = label.toLowerCase() === 'auto' ? 'auto' : findEncoding(label);
  if (encoding) return encoding;
  throw badValue('--encoding', label, 'a known encoding, such as auto, utf-16le, latin1 or shift_jis');
}

/**
 * Wraps an input for a tool that has `--encoding`. The input is decoded if `encoding` is given. A warning is printed if
 * the input looks like UTF-16 or UTF-32 but will not be decoded that way.
 */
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

/** Wraps an input that will be split into lines as raw bytes, and warns if the input looks like UTF-16 or UTF-32. */
export function lineSource(context: Context, name: ByteString, source: Source): Source {
  return warnOfEncoding(context, name, source, undefined, 'pipe it through cccat');
}

function warnOfEncoding(
  context: Context,
  name: ByteString,
  source: Source,
  encoding: Encoding | undefined,
  advicePrefix: string,
): Source {
  return watchEncoding(source, (detected) => {
    if (!isMisdecoded(detected, encoding)) return;
    const readAs = typeof encoding === 'object' ? encoding.name : 'bytes';
    context.warn(
      `${context.quote(name)}: looks like ${encodingFamily(detected)}, but is read as ${readAs}; ${encodingAdvice(detected, advicePrefix)}`,
    );
  });
}
