import { toText } from '@tools/core/bytes';
import type { Output } from '@tools/core/io';
import { type JsonRecord, type JsonStyle, JsonWriter, setTextField } from '@tools/core/text';
import type { Matcher } from '../match/matcher.ts';
import { longRecord, PIECE_SIZE } from './long-record.ts';
import type { Printer } from './printer.ts';

export function jsonPrinter(style: JsonStyle, matcher: Matcher, output: Output): Printer {
  const json = new JsonWriter(output, style);
  let file: JsonRecord = {};
  return {
    startFile({ name, isStandardInput }) {
      file = isStandardInput ? { path: null } : setTextField({}, 'path', name);
    },
    startGroup() {},
    line(line) {
      const { text, number, offset, isSelected } = line;
      const record: JsonRecord = { ...file, line: number, offset };
      if (text.length > PIECE_SIZE) {
        json.writePieces(longRecord(record, line, matcher.spansIn(text)));
        return true;
      }
      setTextField(record, 'text', text);
      record.matches = Array.from(matcher.spansIn(text), ({ start, end }) => ({
        text: toText(text.slice(start, end)),
        start,
        end,
      }));
      record.context = !isSelected;
      json.write(record);
      return true;
    },
    count: (count) => json.write({ ...file, count }),
    name: () => json.write(file),
    end: () => json.end(),
  };
}
