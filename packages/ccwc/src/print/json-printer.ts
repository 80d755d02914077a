import { pickCounts } from '@tools/core/count';
import type { Output } from '@tools/core/io';
import { type JsonRecord, type JsonStyle, JsonWriter, setTextField } from '@tools/core/text';
import type { Row } from '../rows.ts';
import type { Settings } from '../settings.ts';
import type { Printer } from './printer.ts';

export function jsonPrinter(style: JsonStyle, { columns, groupBy }: Settings, output: Output): Printer {
  const json = new JsonWriter(output, style);
  const write = (label: JsonRecord, { files, counts }: Omit<Row, 'name'>): void =>
    json.write({ ...label, ...(groupBy && { files }), ...pickCounts(counts, columns) });
  return {
    buffersRows: false,
    row(row) {
      write(row.name === undefined ? { path: null } : setTextField({}, groupBy ? 'group' : 'path', row.name), row);
    },
    end({ total, files }, withTotal) {
      if (withTotal) write({ total: true }, { files, counts: total });
      json.end();
    },
  };
}
