import type { ByteString } from '@tools/core/bytes';
import type { SliceWriter } from '@tools/core/io';
import type { BlockLines } from '@tools/core/scan';
import { characterStart, skipCharacters } from '@tools/core/text';
import { delimiterFinder } from './delimiter.ts';
import type { Settings } from './settings.ts';
import { OPEN_END } from './spans.ts';

/** Writes the picked part of the current line. False leaves the line out. */
export type Cutter = () => boolean;

export function byteCutter({ spans, outputDelimiter }: Settings, { line }: BlockLines, writer: SliceWriter): Cutter {
  return () => {
    let gap: ByteString = '';
    for (const { start, end } of spans) {
      if (line.start + start >= line.end) break;
      writer.writeText(gap);
      writer.write(line, line.start + start, Math.min(line.start + end, line.end));
      gap = outputDelimiter;
    }
    return true;
  };
}

/**
 * With -n, both ends of a span move back to the start of the character that they fall in, as POSIX describes. As in GNU's,
 * spans that meet within a character get no output delimiter, and drop it if they leave out a byte between them.
 */
export function unsplitByteCutter(
  { spans, outputDelimiter }: Settings,
  lines: BlockLines,
  writer: SliceWriter,
): Cutter {
  const { line } = lines;
  // biome-ignore lint/complexity/noExcessiveCognitiveComplexity: It runs for every span, and keeps its place in locals that a helper could not share.
  return () => {
    const { text } = lines;
    let gap: ByteString = '';
    let previousEnd = line.start;
    // Where the last character starts that a span was the first to reach, and the last that has a byte left out.
    let opened = -1;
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
      if (start === opened) writer.writeText(gap);
      writer.write(line, start, end);
      gap = outputDelimiter;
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
  // A search may run on past the line. Its answer is kept, or lines without a delimiter would each repeat it.
  let found = -1;
  const endOfField = (start: number): number => {
    if (found < start) found = findDelimiter(lines.text, start);
    return Math.min(found, line.end);
  };

  // biome-ignore lint/complexity/noExcessiveCognitiveComplexity: It runs for every field, and keeps its place in locals that a helper could not share.
  return () => {
    if (line.start === 0) found = -1;
    if (endOfField(line.start) === line.end) {
      if (!onlyDelimited) writer.write(line);
      return !onlyDelimited;
    }
    let gap: ByteString = '';
    let field = 0;
    let start = line.start;
    for (const span of spans) {
      for (; field < span.end && start <= line.end; field++) {
        const isPicked = field >= span.start;
        const end = isPicked && copiesRest && span.end === OPEN_END ? line.end : endOfField(start);
        if (isPicked) {
          writer.writeText(gap);
          writer.write(line, start, end);
          gap = outputDelimiter;
        }
        start = end + delimiter.length;
      }
    }
    return true;
  };
}
