import { baseName } from '@tools/core/path';
import { fileRecord } from '@tools/core/stat';
import { type JsonStyle, JsonWriter } from '@tools/core/text';
import { type Entry, pathOf, sizeOf } from '../gather/entry.ts';
import type { Printer } from './printer.ts';
import type { PrintContext } from './rows.ts';

/** Returns the printer for `--json` and `--jsonl`. With no operands, paths are printed without a leading `./`. */
export function jsonPrinter(style: JsonStyle, { settings, owners, platform, output }: PrintContext): Printer {
  const json = new JsonWriter(output, style);
  const write = (entries: readonly Entry[]): void => {
    for (const entry of entries) {
      const { name, type, info, link, git } = entry;
      const path = settings.operands.length === 0 ? pathOf(entry).replace(/^\.\//, '') : pathOf(entry);
      const file = { path, name: baseName(name, platform), type, info, target: link?.target };
      const record = fileRecord(file, owners);
      if (settings.columns.includes('git')) record.git = git ?? null;
      if (settings.totalSize) record.totalSize = sizeOf(entry);
      json.write(record);
    }
  };
  return {
    operands: write,
    contents: write,
    end(summary) {
      if (summary) json.write({ summary: true, ...summary });
      json.end();
    },
  };
}
