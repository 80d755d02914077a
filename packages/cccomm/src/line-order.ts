import { type ByteString, compareBytes, isAscii, toBytes } from '@tools/core/bytes';
import type { Slice } from '@tools/core/io';
import { decodeLossless, encodeLossless } from '@tools/core/pattern';
import { type Comparator, characterStart, collator, type Locale } from '@tools/core/text';

/**
 * The length in bytes above which a line is compared in pieces. Changing case and collating each make several copies of
 * the text, which would use too much memory for a very long line.
 */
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

/**
 * Converts a line to upper case for -i. Lower case would not do: `sort -f` compares in upper case, which puts `_` after
 * the letters instead of before them.
 */
function toUpperCase(bytes: ByteString, utf8: boolean): ByteString {
  return utf8 || isAscii(bytes) ? encodeLossless(decodeLossless(bytes, utf8).toUpperCase()) : upperAscii(bytes);
}

function* piecesOf({ bytes, start, end }: Slice, keyOf: (piece: ByteString) => ByteString): Pieces {
  for (let from = start; from < end; ) {
    // Take a few extra bytes, so that `characterStart` can avoid cutting a UTF-8 character in two.
    const text = bytes.toString('latin1', from, Math.min(end, from + PIECE_SIZE + 8));
    const piece = text.slice(0, characterStart(text, PIECE_SIZE));
    yield keyOf(piece);
    from += piece.length;
  }
}

/**
 * Compares two long lines, each given as a sequence of pieces. Comparing by the locale's rules (collating) is costly,
 * so this skips the pieces that are equal, and then tries to decide from the next few pieces alone.
 */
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

  // Put the last equal piece back in front, because how a letter sorts can depend on the letters before it.
  first = shared.concat(first, a.next().value ?? '');
  second = shared.concat(second, b.next().value ?? '');
  // Try to decide without reading the rest of the lines. U+FFFF sorts after every letter, so if `first` plus U+FFFF
  // sorts before `second`, then so does `first` plus anything else.
  const afterAllLetters = toBytes('\uffff');
  if (collate(first.concat(afterAllLetters), second) < 0) return -1;
  if (collate(first, second.concat(afterAllLetters)) > 0) return 1;
  return collate([first, ...a].join(''), [second, ...b].join(''));
}

function upperAscii(bytes: ByteString): ByteString {
  return bytes.replace(/[a-z]+/g, (letters) => letters.toUpperCase() as ByteString);
}
