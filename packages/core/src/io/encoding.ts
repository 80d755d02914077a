import type { ByteString } from '../bytes/byte-string.ts';
import { decodeChunks, type NamedEncoding } from './decoding.ts';
import { type DetectedEncoding, watchEncoding } from './encoding-detection.ts';
import { ToolError } from './errors.ts';
import { readChunks, type Source } from './input.ts';
import { BLOCK_SIZE } from './lines.ts';

/** `auto` passes bytes through unless they start with a byte order mark. */
export type Encoding = NamedEncoding | 'auto';

export const UTF8_BOM = '\xef\xbb\xbf' as ByteString;

/** The size of each read after the first, since the decoders are slower on larger pieces. */
const DECODE_SIZE = 32 * 1024;

export interface DecodeOptions {
  /** With `auto`, UTF-8 passes through with its byte order mark. */
  readonly keepsUtf8Bom?: boolean;
  /** An input that has a NUL in its first read is not decoded, and throws a `BinaryError`. */
  readonly refusesBinary?: boolean;
}

export class BinaryError extends ToolError {
  constructor() {
    super('is a binary file');
  }
}

/**
 * A source's text as UTF-8. A byte order mark overrules the encoding that was named, and is dropped. Bytes that are no
 * text in the encoding throw a `DecodeError`, since replacing them would lose data silently.
 */
export function decodeSource(source: Source, encoding: Encoding, options: DecodeOptions = {}): Source {
  const pieces = decodePieces(source, encoding, options);
  let rest: Uint8Array = new Uint8Array();
  return {
    read(buffer) {
      while (rest.length === 0) {
        const next = pieces.next();
        if (next.done) return 0;
        rest = next.value;
      }
      const length = Math.min(rest.length, buffer.length);
      buffer.set(rest.subarray(0, length));
      rest = rest.subarray(length);
      return length;
    },
  };
}

/** Whether text that looks wide is going to be taken for something else. */
export function isMisdecoded({ name, hasBom }: DetectedEncoding, encoding: Encoding | undefined): boolean {
  if (encoding === undefined) return name !== 'utf-8';
  return !hasBom && (encoding === 'auto' || encoding.name !== name);
}

export function encodingFamily({ name }: DetectedEncoding): string {
  return name.slice(0, 6).toUpperCase();
}

export function encodingAdvice({ name, hasBom }: DetectedEncoding, means = 'use'): string {
  return name.startsWith('utf-32') ? 'save it as UTF-8' : `${means} --encoding=${hasBom ? 'auto' : name}`;
}

function* decodePieces(source: Source, named: Encoding, options: DecodeOptions): Generator<Uint8Array> {
  let mark: DetectedEncoding['name'] | undefined;
  const watched = watchEncoding(source, ({ name, hasBom }) => {
    if (hasBom) mark = name;
  });
  // The first read is as large as for undecoded text, so that a NUL makes a file binary either way.
  const buffer = Buffer.allocUnsafe(BLOCK_SIZE);
  const first = buffer.subarray(0, watched.read(buffer));
  if (first.length === 0) return;

  const encoding = mark === undefined || (mark === 'utf-8' && named === 'auto') ? named : encodingOfBom(mark);
  if (encoding === 'auto') {
    yield first.subarray(mark && !options.keepsUtf8Bom ? UTF8_BOM.length : 0);
    yield* readChunks(watched, buffer);
    return;
  }
  function* chunks(): Generator<Buffer> {
    yield first;
    yield* readChunks(watched, buffer.subarray(0, DECODE_SIZE));
  }
  if (options.refusesBinary && hasNul(first, encoding)) throw new BinaryError();
  for (const text of decodeChunks(chunks(), encoding)) yield Buffer.from(text);
}

/** In UTF-16 a NUL is two bytes of zero, at an even offset. */
function hasNul(bytes: Buffer, { name }: NamedEncoding): boolean {
  return name.startsWith('utf-16') ? bytes.toString('utf16le').includes('\0') : bytes.includes(0);
}

/** Node's own decoder is right for these, so a tool that only goes by the mark carries no tables. */
function encodingOfBom(name: DetectedEncoding['name']): NamedEncoding {
  if (name.startsWith('utf-32')) throw new ToolError('the text is UTF-32, which cannot be decoded; save it as UTF-8');
  return { name, createDecoder: () => new TextDecoder(name, { fatal: true }) };
}
