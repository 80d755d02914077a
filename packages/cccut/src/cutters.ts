import type { ByteString } from '@tools/core/io';
import { characters, LONGEST_SEQUENCE, skipCharacters } from '@tools/core/text';
import type { Settings } from './flags.ts';

/** The picked part of a line, or undefined to leave the line out. */
export type Cutter = (line: ByteString) => ByteString | undefined;

export function byteCutter({ spans, outputDelimiter }: Settings): Cutter {
  return (line) => {
    let picked = '';
    for (const { start, end } of spans) {
      if (start >= line.length) break;
      picked += (picked && outputDelimiter) + line.slice(start, end);
    }
    return picked;
  };
}

export function characterCutter({ spans, outputDelimiter }: Settings): Cutter {
  return (line) => {
    let [picked, offset, position] = ['', 0, 0];
    for (const { start, end } of spans) {
      const from = skipCharacters(line, offset, start - position);
      if (from >= line.length) break;
      offset = end - start >= line.length - from ? line.length : skipCharacters(line, from, end - start);
      position = end;
      picked += (picked && outputDelimiter) + line.slice(from, offset);
    }
    return picked;
  };
}

/** Both ends of each span move back to the start of the character that they fall in, as POSIX describes for `-n`. */
export function unsplitByteCutter({ spans, outputDelimiter }: Settings): Cutter {
  return (line) => {
    const boundary = (offset: number): number => {
      let start = Math.max(0, Math.min(offset, line.length) - LONGEST_SEQUENCE);
      for (const { bytes } of characters(line.slice(start, offset + LONGEST_SEQUENCE), true)) {
        if (start + bytes.length > offset) break;
        start += bytes.length;
      }
      return start;
    };
    return spans
      .map(({ start, end }) => line.slice(boundary(start), boundary(end)))
      .filter(Boolean)
      .join(outputDelimiter);
  };
}

export function fieldCutter({ spans, delimiter, outputDelimiter, onlyDelimited }: Settings): Cutter {
  return (line) => {
    let next = line.indexOf(delimiter);
    if (next < 0) return onlyDelimited ? undefined : line;
    let picked: ByteString | undefined;
    let [field, offset] = [0, 0];
    for (const { start, end } of spans) {
      for (; field < end; field++) {
        if (field > 0) {
          if (next < 0) return picked ?? '';
          offset = next + delimiter.length;
          next = line.indexOf(delimiter, offset);
        }
        if (field < start) continue;
        const text = line.slice(offset, next < 0 ? line.length : next);
        picked = picked === undefined ? text : picked + outputDelimiter + text;
      }
    }
    return picked ?? '';
  };
}
