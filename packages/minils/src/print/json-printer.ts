import { baseName } from '@tools/core/path';
import { fileRecord } from '@tools/core/stat';
import { type JsonStyle, JsonWriter } from '@tools/core/text';
import type { Entry } from '../gather/entry.ts';
import type { Printer } from './printer.ts';
import type { PrintContext } from './rows.ts';

/** With no operand, paths are given without the `./` that nobody typed. */
export function jsonPrinter(
  style: JsonStyle,
  { settings, owners, platform, output }: PrintContext,
  operandCount: number,
): Printer {
  const json = new JsonWriter(output, style);
  const write = (entries: readonly Entry[]): void => {
    for (const { path, name, type, info, link, git, size } of entries) {
      const shownPath = operandCount === 0 ? path.replace(/^\.\//, '') : path;
      const file = { path: shownPath, name: baseName(name, platform), type, info, target: link?.target };
      const record = fileRecord(file, owners);
      if (settings.columns.includes('git')) record.git = git ?? null;
      if (settings.totalSize) record.totalSize = size;
      json.write(record);
    }
  };
  return {
    operands: write,
    startDirectory() {},
    contents: write,
    end(summary) {
      if (summary) json.write({ summary: true, ...summary });
      json.end();
    },
  };
}
