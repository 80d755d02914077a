import type { ByteString } from '@tools/core/bytes';
import type { Slice } from '@tools/core/io';
import type { LineReader } from '@tools/core/scan';
import { codePointAt, skipCharacters, UNICODE_BLANKS } from '@tools/core/text';
import type { Comparison } from './settings.ts';

const WIDE_BLANK_CODES = new Set([...UNICODE_BLANKS].map((blank) => blank.charCodeAt(0)));

/** Returns a function that points `key` at the part of the current line to compare, as selected by -f, -s and -w. */
export function keyFinder(comparison: Comparison, utf8: boolean): (reader: LineReader, key: Slice) => void {
  const { skippedFields, skippedChars, comparedChars } = comparison;
  const advance = (text: ByteString, start: number, end: number, count: number): number =>
    utf8 ? skipCharacters(text, start, end, count) : Math.min(start + count, end);

  if (skippedFields === 0 && skippedChars === 0 && comparedChars === Number.POSITIVE_INFINITY)
    return ({ line }, key) => key.moveTo(line);
  return ({ line, text }, key) => {
    const { end } = line;
    let { start } = line;
    for (let field = 0; field < skippedFields && start < end; field++) {
      while (start < end && blankLength(text, start, utf8) > 0) start += blankLength(text, start, utf8);
      while (start < end && blankLength(text, start, utf8) === 0) start++;
    }
    start = advance(text, start, end, skippedChars);
    key.moveTo(line, start, comparedChars < end - start ? advance(text, start, end, comparedChars) : end);
  };
}

export function areEqual(a: Slice, b: Slice, ignoresCase: boolean): boolean {
  if (a.end - a.start !== b.end - b.start) return false;
  if (!ignoresCase) return a.compare(b) === 0;
  for (let offset = 0; a.start + offset < a.end; offset++) {
    if (lowerCase(a.view.getUint8(a.start + offset)) !== lowerCase(b.view.getUint8(b.start + offset))) return false;
  }
  return true;
}

function lowerCase(byte: number): number {
  return byte >= 0x41 && byte <= 0x5a ? byte | 0x20 : byte;
}

/**
 * Returns the length in bytes of the blank character at `index`, or 0 if it is not a blank. A newline counts as a
 * blank, since with -z it can occur within a line.
 */
function blankLength(text: ByteString, index: number, utf8: boolean): number {
  const byte = text.charCodeAt(index);
  if (byte < 0xe1) return byte === 0x20 || byte === 0x09 || byte === 0x0a ? 1 : 0;
  return utf8 && WIDE_BLANK_CODES.has(codePointAt(text, index)) ? 3 : 0;
}
