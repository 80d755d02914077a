import { pickCounts } from '@tools/core/count';
import type { Output } from '@tools/core/io';
import { type JsonStyle, JsonWriter, setTextField } from '@tools/core/text';
import type { Settings } from '../settings.ts';
import type { Printer } from './printer.ts';

export function jsonPrinter(style: JsonStyle, { counting: { fields } }: Settings, output: Output): Printer {
  const json = new JsonWriter(output, style);
  return {
    holdsRows: false,
    file({ path, isNamed }, counts) {
      json.write({ ...(isNamed ? setTextField({}, 'path', path) : { path: null }), ...pickCounts(counts, fields) });
    },
    end({ total }, withTotal) {
      if (withTotal) json.write({ total: true, ...pickCounts(total, fields) });
      json.end();
    },
  };
}
