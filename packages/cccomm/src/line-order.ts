import { type ByteString, isAscii, type Slice, toBytes, toText } from '@tools/core/io';
import { type Comparator, characters, collator, INVALID, type Locale } from '@tools/core/text';

export function lineOrder(locale: Locale, ignoresCase: boolean): Comparator<Slice> {
  if (!ignoresCase && locale.collation === undefined) return (a, b) => a.compare(b);
  const collate = collator(locale);
  const keyOf = (line: Slice): ByteString =>
    ignoresCase ? toUpperCase(line.toString(), locale.utf8) : line.toString();
  return (a, b) => collate(keyOf(a), keyOf(b));
}

/** Capitals, because that is where `sort -f` puts an underscore: after the letters. */
function toUpperCase(line: ByteString, utf8: boolean): ByteString {
  if (isAscii(line)) return line.toUpperCase();
  return characters(line, utf8)
    .map(({ bytes, codePoint }) => (codePoint === INVALID ? bytes : toBytes(toText(bytes).toUpperCase())))
    .join('');
}
