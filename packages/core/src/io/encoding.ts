import type { ByteString } from '../bytes/byte-string.ts';
import { decodeChunks, type NamedEncoding } from './decoding.ts';
import { type DetectedEncoding, watchEncoding } from './encoding-detection.ts';
import { ToolError } from './errors.ts';
import { readChunks, type Source } from './input.ts';
import { BLOCK_SIZE } from './lines.ts';

/** The value of `--encoding`. With `auto`, input is decoded only if it starts with a byte order mark. */
export type Encoding = NamedEncoding | 'auto';

export const UTF8_BOM = '\xef\xbb\xbf' as ByteString;

/**
 * The size in bytes of each read of text that is being decoded, except the first. The decoders are slower on larger
 * chunks.
 */
const DECODE_SIZE = 32 * 1024;

export interface DecodeOptions {
  /** If true and the encoding is `auto`, a leading UTF-8 byte order mark is kept instead of removed. */
  readonly keepsUtf8Bom?: boolean;
  /** If true, input that needs decoding throws a `BinaryError` when its first read contains a NUL character. */
  readonly refusesBinary?: boolean;
}

export class BinaryError extends ToolError {
  constructor() {
    super('is a binary file');
  }
}

/**
 * Wraps a source so that it yields its text as UTF-8. A byte order mark overrides `encoding` and is removed. Reading
 * bytes that are invalid in the encoding throws a `DecodeError`, because replacing them would lose data silently.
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

/**
 * Returns whether input that was detected as UTF-16 or UTF-32 is about to be read as a different encoding. `encoding`
 * is the value of `--encoding`, or undefined if the input will not be decoded.
 */
export function isMisdecoded({ name, hasBom }: DetectedEncoding, encoding: Encoding | undefined): boolean {
  if (encoding === undefined) return name !== 'utf-8';
  return !hasBom && (encoding === 'auto' || encoding.name !== name);
}

/** Returns the name of an encoding without its byte order, for messages: `utf-16le` gives `UTF-16`. */
export function encodingFamily({ name }: DetectedEncoding): string {
  return name.slice(0, 6).toUpperCase();
}

/** Returns advice on how to read the detected encoding, for a warning or error: `use --encoding=utf-16le`. */
export function encodingAdvice({ name, hasBom }: DetectedEncoding, verb = 'use'): string {
  return name.startsWith('utf-32') ? 'save it as UTF-8' : `${verb} --encoding=${hasBom ? 'auto' : name}`;
}

function* decodePieces(source: Source, named: Encoding, options: DecodeOptions): Generator<Uint8Array> {
  let bomEncoding: DetectedEncoding['name'] | undefined;
  const watched = watchEncoding(source, ({ name, hasBom }) => {
    if (hasBom) bomEncoding = name;
  });
  // A file counts as binary if its first read contains a NUL. Read `BLOCK_SIZE` bytes, as is done without `--encoding`,
  // so that the flag does not change how much of the file is checked.
  const buffer = Buffer.allocUnsafe(BLOCK_SIZE);
  const first = buffer.subarray(0, watched.read(buffer));
  if (first.length === 0) return;

  const encoding =
    bomEncoding === undefined || (bomEncoding === 'utf-8' && named === 'auto') ? named : encodingOfBom(bomEncoding);
  if (encoding === 'auto') {
    yield first.subarray(bomEncoding && !options.keepsUtf8Bom ? UTF8_BOM.length : 0);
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

/** Returns whether the bytes contain a NUL character. In UTF-16 that means two zero bytes at an even offset. */
function hasNul(bytes: Buffer, { name }: NamedEncoding): boolean {
  return name.startsWith('utf-16') ? bytes.toString('utf16le').includes('\0') : bytes.includes(0);
}

/**
 * Returns the encoding that a byte order mark indicates, or throws for UTF-32.
 *
 * Node's own `TextDecoder` is used because it handles UTF-8 and UTF-16 correctly. A tool that decodes only files with a
 * byte order mark then needs no decoding tables in its bundle.
 */
function encodingOfBom(name: DetectedEncoding['name']): NamedEncoding {
  if (name.startsWith('utf-32')) throw new ToolError('the text is UTF-32, which cannot be decoded; save it as UTF-8');
  return { name, createDecoder: () => new TextDecoder(name, { fatal: true }) };
}
