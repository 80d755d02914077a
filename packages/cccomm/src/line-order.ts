import { type ByteString, compareBytes, isAscii, toBytes } from '@tools/core/bytes';
import type { Slice } from '@tools/core/io';
import { decodeLossless, encodeLossless } from '@tools/core/pattern';
import { type Comparator, characterStart, collator, type Locale } from '@tools/core/text';

/** A longer line is compared in pieces, since changing case and collating each take several copies. */
const PIECE_SIZE = 32 * 1024;

type Pieces = Generator<ByteString, undefined>;

export function lineOrder(locale: Locale, ignoresCase: boolean): Comparator<Slice> {
  if (!ignoresCase && locale.collation === undefined) return (a, b) => a.compare(b);
  const collate = collator(locale);
  const keyOf = (bytes: ByteString): ByteString => (ignoresCase ? toUpperCase(bytes, locale.utf8) : bytes);
  return (a, b) =>
    Math.max(a.end - a.start, b.end - b.start) > PIECE_SIZE
      ? comparePieces(piecesOf(a, keyOf), piecesOf(b, keyOf), collate)
      : collate(keyOf(a.toString()), keyOf(b.toString()));
}

/** Capitals, because that is where `sort -f` puts an underscore: after the letters. */
function toUpperCase(bytes: ByteString, utf8: boolean): ByteString {
  return utf8 || isAscii(bytes) ? encodeLossless(decodeLossless(bytes, utf8).toUpperCase()) : upperAscii(bytes);
}

function* piecesOf({ bytes, start, end }: Slice, keyOf: (piece: ByteString) => ByteString): Pieces {
  for (let from = start; from < end; ) {
    // It reaches a little further, to show whether the cut would fall in a character.
    const text = bytes.toString('latin1', from, Math.min(end, from + PIECE_SIZE + 8));
    const piece = text.slice(0, characterStart(text, PIECE_SIZE));
    yield keyOf(piece);
    from += piece.length;
  }
}

/** Skips what two lines share, and collates only as much of the rest as it takes. */
function comparePieces(a: Pieces, b: Pieces, collate: Comparator<ByteString>): number {
  let [shared, first, second]: [ByteString, ByteString, ByteString] = ['', '', ''];
  for (;;) {
    first ||= a.next().value ?? '';
    second ||= b.next().value ?? '';
    const start: ByteString = first.slice(0, second.length);
    if (start === '' || !second.startsWith(start)) break;
    [shared, first, second] = [start, first.slice(start.length), second.slice(start.length)];
  }
  if (collate === compareBytes) return compareBytes(first, second);

  // What went just before stays, since a letter's place can depend on it.
  first = shared.concat(first, a.next().value ?? '');
  second = shared.concat(second, b.next().value ?? '');
  const afterAllLetters = toBytes('\uffff');
  if (collate(first.concat(afterAllLetters), second) < 0) return -1;
  if (collate(first, second.concat(afterAllLetters)) > 0) return 1;
  return collate([first, ...a].join(''), [second, ...b].join(''));
}

function upperAscii(bytes: ByteString): ByteString {
  return bytes.replace(/[a-z]+/g, (letters) => letters.toUpperCase() as ByteString);
}
