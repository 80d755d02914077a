/**
 * Cuts one line at a time in JavaScript, with one function for each of -b, -b -n, -c and -f. These are used for small
 * inputs, and for the cases that the WebAssembly kernel (`kernel-cutter.ts`) cannot handle.
 */

import type { ByteString } from '@tools/core/bytes';
import type { SliceWriter } from '@tools/core/io';
import type { BlockLines } from '@tools/core/scan';
import { characterStart, skipCharacters } from '@tools/core/text';
import { delimiterFinder } from './delimiter.ts';
import type { Settings } from './settings.ts';
import { OPEN_END } from './spans.ts';

/** Writes the selected parts of the current line, without a terminator. Returns false if -s omits the line. */
export type Cutter = () => boolean;

export function byteCutter({ spans, outputDelimiter }: Settings, { line }: BlockLines, writer: SliceWriter): Cutter {
  return () => {
    let prefix: ByteString = '';
    for (const { start, end } of spans) {
      if (line.start + start >= line.end) break;
      writer.writeText(prefix);
      writer.write(line, line.start + start, Math.min(line.start + end, line.end));
      prefix = outputDelimiter;
    }
    return true;
  };
}

/**
 * Creates the cutter for `-b` with `-n`, which never splits a character. As POSIX describes, both ends of a byte range
 * move back to the start of the character that they fall in.
 *
 * Two cases follow GNU cut. Ranges that meet inside a character get no output delimiter between them. If two ranges
 * skip a byte inside a character, that character is dropped: `-b1,3-` on `日本` gives `本`.
 */
export function unsplitByteCutter(
  { spans, outputDelimiter }: Settings,
  lines: BlockLines,
  writer: SliceWriter,
): Cutter {
  const { line } = lines;
  // biome-ignore lint/complexity/noExcessiveCognitiveComplexity: This hot loop needs its state in local variables.
  return () => {
    const { text } = lines;
    let prefix: ByteString = '';
    let previousEnd = line.start;
    // The offset of the latest character in which a range starts and which no earlier range overlaps. An output
    // delimiter is written only before such a character.
    let opened = -1;
    // The offset of the latest character to omit because the ranges skip a byte in its middle, as `-b1,3` does in `日`.
    let dropped = -1;
    for (const span of spans) {
      const from = line.start + span.start;
      if (from >= line.end) break;
      let start = characterStart(text, from);
      if (start >= previousEnd) opened = start;
      else if (previousEnd < from) dropped = start;
      if (start === dropped) start = skipCharacters(text, start, line.end, 1);
      previousEnd = Math.min(line.start + span.end, line.end);
      const end = characterStart(text, previousEnd);
      if (start >= end) continue;
      if (start === opened) writer.writeText(prefix);
      writer.write(line, start, end);
      prefix = outputDelimiter;
    }
    return true;
  };
}

export function characterCutter({ spans, outputDelimiter }: Settings, lines: BlockLines, writer: SliceWriter): Cutter {
  const { line } = lines;
  return () => {
    let offset = line.start;
    let position = 0;
    for (const span of spans) {
      const start = skipCharacters(lines.text, offset, line.end, span.start - position);
      if (start === line.end) break;
      if (position > 0) writer.writeText(outputDelimiter);
      offset = skipCharacters(lines.text, start, line.end, span.end - span.start);
      position = span.end;
      writer.write(line, start, offset);
    }
    return true;
  };
}

export function fieldCutter(settings: Settings, lines: BlockLines, writer: SliceWriter): Cutter {
  const { spans, delimiter, outputDelimiter, onlyDelimited, utf8 } = settings;
  const findDelimiter = delimiterFinder(delimiter, utf8);
  const { line } = lines;
  const copiesRest = outputDelimiter === delimiter;
  // The cached offset of the next delimiter in the block. A search can run past the current line, so without the cache
  // every line that has no delimiter would repeat it.
  let found = -1;
  const endOfField = (start: number): number => {
    if (found < start) found = findDelimiter(lines.text, start);
    return Math.min(found, line.end);
  };

  // biome-ignore lint/complexity/noExcessiveCognitiveComplexity: This hot loop needs its state in local variables.
  return () => {
    if (line.start === 0) found = -1;
    if (endOfField(line.start) === line.end) {
      if (!onlyDelimited) writer.write(line);
      return !onlyDelimited;
    }
    let prefix: ByteString = '';
    let field = 0;
    let start = line.start;
    for (const span of spans) {
      for (; field < span.end && start <= line.end; field++) {
        const isPicked = field >= span.start;
        const end = isPicked && copiesRest && span.end === OPEN_END ? line.end : endOfField(start);
        if (isPicked) {
          writer.writeText(prefix);
          writer.write(line, start, end);
          prefix = outputDelimiter;
        }
        start = end + delimiter.length;
      }
    }
    return true;
  };
}
