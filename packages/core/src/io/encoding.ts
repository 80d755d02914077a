import { attempt, Failure } from './errors.ts';
import type { Source } from './input.ts';

export type MarkedEncoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be';

/** UTF-32LE comes first, since its mark starts with UTF-16LE's. */
const BYTE_ORDER_MARKS: ReadonlyArray<readonly [MarkedEncoding, readonly number[]]> = [
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];
const LONGEST_MARK = 4;
const DECODE_SIZE = 32 * 1024;

export function isKnownEncoding(label: string): boolean {
  return label === 'auto' || attempt(() => new TextDecoder(label)) !== undefined;
}

/** The encoding that a byte order mark at the start of these bytes announces. */
function markedEncoding(start: Uint8Array): MarkedEncoding | undefined {
  return BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, index) => start[index] === byte))?.[0];
}

/** The same bytes, with a call before the first of them if they start with a byte order mark. */
export function watchForMark(source: Source, onMark: (encoding: MarkedEncoding) => void): Source {
  let isFirst = true;
  let hasEnded = false;
  return {
    read(buffer) {
      if (hasEnded) return 0;
      let length = source.read(buffer);
      if (!isFirst) return length;
      isFirst = false;
      // A pipe may deliver the mark a byte at a time.
      while (!hasEnded && isPartOfMark(buffer.subarray(0, length))) {
        const more = source.read(buffer.subarray(length));
        hasEnded = more === 0;
        length += more;
      }
      const encoding = markedEncoding(buffer.subarray(0, length));
      if (encoding) onMark(encoding);
      return length;
    },
  };
}

function isPartOfMark(start: Uint8Array): boolean {
  if (start.length === 0 || start.length >= LONGEST_MARK) return false;
  return BYTE_ORDER_MARKS.some(
    ([, mark]) => start.length < mark.length && start.every((byte, index) => mark[index] === byte),
  );
}

/**
 * A source's text as UTF-8, without its byte order mark. `auto` goes by that mark, and passes unmarked bytes through.
 * Bytes that are no text in the encoding are an error, since replacing them would lose data silently.
 */
export function decodeSource(source: Source, label: string): Source {
  const pieces = decodePieces(source, label);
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

function* decodePieces(source: Source, label: string): Generator<Uint8Array> {
  let mark: MarkedEncoding | undefined;
  const watched = watchForMark(source, (encoding) => {
    mark = encoding;
  });
  const buffer = Buffer.allocUnsafe(DECODE_SIZE);
  const next = (): Buffer => buffer.subarray(0, watched.read(buffer));
  let chunk = next();

  // Plain "utf-16" names no byte order, so there too the mark decides.
  const goesByMark = label === 'auto' || (label.toLowerCase() === 'utf-16' && mark === 'utf-16be');
  const encoding = goesByMark ? mark : label;
  if (encoding === undefined || (goesByMark && encoding === 'utf-8')) {
    if (mark) yield chunk.subarray(3);
    for (chunk = mark ? next() : chunk; chunk.length > 0; chunk = next()) yield chunk;
    return;
  }
  if (encoding.startsWith('utf-32')) throw new Failure('the text is UTF-32, which cannot be decoded; save it as UTF-8');

  const decoder = new TextDecoder(encoding, { fatal: true });
  for (; ; chunk = next()) {
    const text = attempt(() => decoder.decode(chunk, { stream: chunk.length > 0 }));
    if (text === undefined) throw new Failure(`the text is not valid ${encoding}`);
    yield Buffer.from(text);
    if (chunk.length === 0) return;
  }
}
