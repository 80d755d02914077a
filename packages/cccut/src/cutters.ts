import type { ByteString } from '@tools/core/bytes';
import type { SliceWriter } from '@tools/core/io';
import type { BlockLines } from '@tools/core/scan';
import { characterStart, skipCharacters } from '@tools/core/text';
import { delimiterFinder } from './delimiter.ts';
import type { Settings } from './settings.ts';
import { OPEN_END } from './spans.ts';

/** Writes the picked part of the current line. False leaves the line out. */
export type Cutter = () => boolean;

export function byteCutter({ spans, outputDelimiter, unit }: Settings, lines: BlockLines, writer: SliceWriter): Cutter {
  const { line } = lines;
  // With -n, both ends of a span move back to the start of the character that they fall in, as POSIX describes.
  const offsetOf = (position: number): number => {
    const offset = line.start + Math.min(position, line.end - line.start);
    return unit === 'unsplit-bytes' ? characterStart(lines.text, offset) : offset;
  };
  return () => {
    let gap: ByteString = '';
    for (const span of spans) {
      const start = offsetOf(span.start);
      const end = offsetOf(span.end);
      if (start === end) continue;
      writer.writeText(gap);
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
