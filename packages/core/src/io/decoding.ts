/**
 * Decodes a stream of byte chunks into text. At an invalid byte, it yields all the text before that byte and then
 * throws an error with the line number and byte offset.
 *
 * A strict `TextDecoder` cannot do this alone: it discards the whole chunk that fails and does not report the position.
 * So a chunk that fails is fed to a new decoder, one byte at a time. The chunk may start in the middle of a character,
 * so the bytes of an unfinished character are saved from the previous chunk and fed in first.
 *
 * For example, in UTF-8, where `c3 a9` is "é" and `ff` is invalid:
 *
 *   chunk 1   61 0a c3   Yields "a\n" and saves c3.
 *   chunk 2   a9 62 ff   Fails. A new decoder gets c3, a9, 62 and ff one by one, and "éb" is yielded.
 *                        Then a DecodeError reports line 2, byte offset 5.
 */
import { catching, ToolError } from './errors.ts';

export interface Decoder {
  /** Decodes bytes like `TextDecoder.decode`. Throws a TypeError if they are not valid in the encoding. */
  decode(bytes: Uint8Array, options: { stream: boolean }): string;
}

export interface NamedEncoding {
  readonly name: string;
  createDecoder(): Decoder;
}

/** Thrown when the input has bytes that are invalid in its encoding, after all the text before them has been read. */
export class DecodeError extends ToolError {}

/**
 * The number of bytes at the end of each chunk that are decoded one at a time, to find where the last complete
 * character ends. No supported encoding has a character this long.
 */
const BYTEWISE_TAIL_LENGTH = 8;
const ESCAPE = 0x1b;
const ESCAPE_SEQUENCE_LENGTH = 3;
const STREAM = { stream: true };

/** The result of decoding some bytes. `length` is the number of bytes up to the end of the last complete character. */
interface Decoded {
  text: string;
  length: number;
  isValid: boolean;
}

/**
 * Yields the text of each chunk. Throws a `DecodeError` at an invalid byte, or if the input ends inside a character.
 */
export function* decodeChunks(chunks: Iterable<Buffer>, encoding: NamedEncoding): Generator<string> {
  const decoder = encoding.createDecoder();
  let [line, offset] = [1, 0];
  /** The bytes of an incomplete character at the end of the previous chunk. The decoder has already received them. */
  let unfinished: Buffer = Buffer.alloc(0);
  /** For ISO-2022-JP only: the most recent escape sequence, which selects the current character set. */
  let lastEscape: Buffer = Buffer.alloc(0);
  const invalid = (): DecodeError =>
    new DecodeError(`the text is not valid ${encoding.name} in line ${line}, at byte offset ${offset}`);

  for (const chunk of chunks) {
    const bytes = Buffer.concat([unfinished, chunk]);
    const firstTry = decodeFrom(decoder, bytes, unfinished.length, bytes.length - BYTEWISE_TAIL_LENGTH);
    const { text, length } = firstTry.isValid ? firstTry : decodeValidPrefix(bytes, lastEscape, encoding);
    yield text;
    line += countNewlines(text);
    offset += length;
    if (!firstTry.isValid) throw invalid();
    if (encoding.name === 'iso-2022-jp') lastEscape = lastEscapeSequence(bytes.subarray(0, length)) ?? lastEscape;
    unfinished = bytes.subarray(length);
  }
  const rest = catching(TypeError, () => decoder.decode(new Uint8Array(), { stream: false }));
  if (rest === undefined) throw invalid();
  yield rest;
}

/**
 * Decodes `bytes` from index `start`: in a single call up to index `bytewiseFrom`, then one byte at a time. Stops at
 * the first call that fails, and sets `isValid` to false in the result.
 */
function decodeFrom(decoder: Decoder, bytes: Buffer, start: number, bytewiseFrom: number): Decoded {
  const decoded = { text: '', length: 0, isValid: true };
  for (let from = start; from < bytes.length && decoded.isValid; ) {
    const to = Math.max(from + 1, bytewiseFrom);
    const text = catching(TypeError, () => decoder.decode(bytes.subarray(from, to), STREAM));
    decoded.isValid = text !== undefined;
    if (text) [decoded.text, decoded.length] = [decoded.text + text, to];
    from = to;
  }
  return decoded;
}

/** Decodes `bytes` one at a time with a new decoder, and returns the text before the first invalid byte. */
function decodeValidPrefix(bytes: Buffer, lastEscape: Buffer, encoding: NamedEncoding): Decoded {
  const decoder = encoding.createDecoder();
  // In ISO-2022-JP, an escape sequence selects the character set of the bytes after it, so the new decoder must be
  // given the most recent one. Skip this if `bytes` starts with an escape sequence, because two in a row are invalid.
  if (bytes[0] !== ESCAPE) decoder.decode(lastEscape, STREAM);
  return decodeFrom(decoder, bytes, 0, 0);
}

function lastEscapeSequence(bytes: Buffer): Buffer | undefined {
  const start = bytes.lastIndexOf(ESCAPE);
  return start < 0 ? undefined : bytes.subarray(start, start + ESCAPE_SEQUENCE_LENGTH);
}

function countNewlines(text: string): number {
  let count = 0;
  for (let index = text.indexOf('\n'); index >= 0; index = text.indexOf('\n', index + 1)) count++;
  return count;
}
