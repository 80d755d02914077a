import { type ByteString, lowerAscii } from '@tools/core/io';
import { skipCharacters } from '@tools/core/text';
import type { Comparison } from './flags.ts';

const BLANK = '[ \\t\\n]';
/** The UTF-8 of glibc's other blanks: U+1680, U+2000 to U+200A but for U+2007, U+205F and U+3000. */
const WIDE_BLANK = '\\xe1\\x9a\\x80|\\xe2\\x80[\\x80-\\x86\\x88-\\x8a]|\\xe2\\x81\\x9f|\\xe3\\x80\\x80';

/** Makes the function that gives the part of a line that is compared. */
export function keyMaker(comparison: Comparison, utf8: boolean): (line: ByteString) => ByteString {
  const { ignoresCase, skippedFields, skippedChars, comparedChars } = comparison;
  const blank = utf8 ? `${BLANK}|${WIDE_BLANK}` : BLANK;
  const field = new RegExp(`(?:${blank})*[^]*?(?=${blank}|$)`, 'y');
  const advance = (line: ByteString, start: number, count: number): number =>
    utf8 ? skipCharacters(line, start, count) : start + count;

  return (line) => {
    let start = 0;
    for (let skipped = 0; skipped < skippedFields && start < line.length; skipped++) {
      field.lastIndex = start;
      start = field.test(line) ? field.lastIndex : line.length;
    }
    start = advance(line, start, skippedChars);
    const key = line.slice(start, comparedChars < line.length ? advance(line, start, comparedChars) : line.length);
    return ignoresCase ? lowerAscii(key) : key;
  };
}
