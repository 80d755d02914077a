/** Parses the column names given to `--columns`, and matches them against the fields of a header row. */
import { type ByteString, b, isValidUtf8, lowerAscii, toBytes, toText } from '@tools/core/bytes';
import { badValue } from '@tools/core/cli';
import { DOUBLED_QUOTE, QUOTE } from './quotes.ts';

export type Fields = readonly ByteString[];

/** Matches a comma and the name after it. The name is either in double quotes or runs up to the next comma. */
const LISTED_NAME = /,(?: *"((?:[^"]|"")*)" *(?=,|$)|([^,]*))/g;

/**
 * Splits the value of `--columns` into names, which may be quoted as in CSV: `id,"a, b"` gives `id` and `a, b`. Throws
 * for an empty name that is not written as `""`, because it is more likely a stray comma.
 */
export function parseNames(list: ByteString): ByteString[] {
  return [...b`,${list}`.matchAll(LISTED_NAME)].map(([, quoted, bare = '']) => {
    if (quoted !== undefined) return quoted.replaceAll(DOUBLED_QUOTE, QUOTE);
    if (bare.trim() === '')
      throw badValue('--columns', list, 'a valid list: a column name is empty; check for an extra comma');
    return bare;
  });
}

/** Normalises a column name for loose comparison, by trimming it and folding its case: ` Name ` gives `name`. */
export function looseName(name: ByteString): ByteString {
  return caseless(trimmed(name));
}

/** Returns the `names` that do not occur in `fields`, ignoring case and surrounding spaces. */
export function missingFrom(fields: Fields, names: Fields): Fields {
  const present = new Set(fields.map(looseName));
  return [...new Set(names)].filter((name) => !present.has(looseName(name)));
}

/**
 * Counts the non-blank fields of a row after the first field. This distinguishes a title such as `Sales,,` (0) from a
 * header, even one whose first column has no name, such as `,total` (1).
 */
export function filledPastFirst(fields: Fields): number {
  return fields.filter((field, column) => column > 0 && trimmed(field) !== '').length;
}

/**
 * Narrows `matches`, the columns whose header loosely matches `name`, to the best ones. An exact match is best, then
 * one that differs only in surrounding spaces, then one that differs only in case, then one that differs in both.
 */
export function closestColumns(name: ByteString, header: Fields, matches: readonly number[]): number[] {
  const normalizers = [(text: ByteString): ByteString => text, trimmed, caseless, looseName];
  return (
    normalizers
      .map((normalize) => matches.filter((column) => normalize(header[column] ?? '') === normalize(name)))
      .find((columns) => columns.length > 0) ?? []
  );
}

/**
 * Trims a name and converts it to Unicode NFC. If the name is not valid UTF-8 its encoding is unknown, so only ASCII
 * spaces and tabs are trimmed.
 */
function trimmed(name: ByteString): ByteString {
  return isValidUtf8(name) ? toBytes(toText(name).trim().normalize()) : name.replace(/^[ \t]+|(?<![ \t])[ \t]+$/g, '');
}

/** Folds the case of a name. Converting through upper case makes `ß` equal to `ss`, and `ς` equal to `σ`. */
function caseless(name: ByteString): ByteString {
  return isValidUtf8(name)
    ? toBytes(toText(name).toLowerCase().toUpperCase().toLowerCase().normalize())
    : lowerAscii(name);
}
