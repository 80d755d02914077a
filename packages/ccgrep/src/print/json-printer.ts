import { type Output, toText } from '@tools/core/io';
import { type JsonRecord, type JsonStyle, JsonWriter, setTextField } from '@tools/core/text';
import type { Matcher } from '../match/matcher.ts';
import type { Printer } from './printer.ts';

export function jsonPrinter(style: JsonStyle, matcher: Matcher, output: Output): Printer {
  const json = new JsonWriter(output, style);
  let file: JsonRecord = {};
  return {
    startFile({ name, isStandardInput }) {
      file = isStandardInput ? { path: null } : setTextField({}, 'path', name);
    },
    startGroup() {},
    line({ text, number, offset, isSelected }) {
      const record = setTextField({ ...file, line: number, offset }, 'text', text);
      record.matches = matcher
        .spansIn(text)
        .map(({ start, end }) => ({ text: toText(text.slice(start, end)), start, end }));
      record.context = !isSelected;
      json.write(record);
      return true;
    },
    count: (count) => json.write({ ...file, count }),
    name: () => json.write(file),
    end: () => json.end(),
  };
}
