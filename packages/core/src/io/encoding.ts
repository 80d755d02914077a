import type { ByteString } from '../bytes/byte-string.ts';
import { type DetectedEncoding, watchEncoding } from './encoding-detection.ts';
import { catching, ToolError } from './errors.ts';
import type { Source } from './input.ts';

export interface Decoder {
  /** Throws a TypeError at bytes that the encoding does not allow. */
  decode(bytes: Uint8Array, options: { stream: boolean }): string;
}

export interface NamedEncoding {
  readonly name: string;
  createDecoder(): Decoder;
}

/** `auto` passes bytes through unless they start with a byte order mark. */
export type Encoding = NamedEncoding | 'auto';

export const UTF8_BOM = '\xef\xbb\xbf' as ByteString;

const DECODE_SIZE = 32 * 1024;

/**
 * A source's text as UTF-8. A byte order mark overrules the encoding that was named, and is dropped. Bytes that are no
 * text in the encoding are an error, since replacing them would lose data silently.
 */
export function decodeSource(source: Source, encoding: Encoding, { keepsUtf8Bom = false } = {}): Source {
  const pieces = decodePieces(source, encoding, keepsUtf8Bom);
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

export function familyOf({ name }: DetectedEncoding): string {
  return name.slice(0, 6).toUpperCase();
}

export function encodingAdvice({ name, hasBom }: DetectedEncoding, means = 'use'): string {
  return name.startsWith('utf-32') ? 'save it as UTF-8' : `${means} --encoding=${hasBom ? 'auto' : name}`;
}

function* decodePieces(source: Source, named: Encoding, keepsUtf8Bom: boolean): Generator<Uint8Array> {
  let mark: DetectedEncoding['name'] | undefined;
  const watched = watchEncoding(source, ({ name, hasBom }) => {
    if (hasBom) mark = name;
  });
  const buffer = Buffer.allocUnsafe(DECODE_SIZE);
  const next = (): Buffer => buffer.subarray(0, watched.read(buffer));
  let chunk = next();

  const encoding = mark === undefined || (mark === 'utf-8' && named === 'auto') ? named : encodingOfBom(mark);
  if (encoding === 'auto') {
    for (let start = mark && !keepsUtf8Bom ? UTF8_BOM.length : 0; chunk.length > 0; chunk = next(), start = 0) {
      yield chunk.subarray(start);
    }
    return;
  }
  const decoder = encoding.createDecoder();
  for (; ; chunk = next()) {
    const text = catching(TypeError, () => decoder.decode(chunk, { stream: chunk.length > 0 }));
    if (text === undefined) throw new ToolError(`the text is not valid ${encoding.name}`);
    yield Buffer.from(text);
    if (chunk.length === 0) return;
  }
}

/** Node's own decoder is right for these, so a tool that only goes by the mark carries no tables. */
function encodingOfBom(name: DetectedEncoding['name']): NamedEncoding {
  if (name.startsWith('utf-32')) throw new ToolError('the text is UTF-32, which cannot be decoded; save it as UTF-8');
  return { name, createDecoder: () => new TextDecoder(name, { fatal: true }) };
}
