import { toText } from '@tools/core/bytes';
import { fileRecord } from '@tools/core/stat';
import { type JsonRecord, JsonWriter, setTextField } from '@tools/core/text';
import type { Field } from '../flags.ts';
import { spaceOf } from '../gather/file-system.ts';
import type { JsonOutput } from '../settings.ts';
import type { PrintContext, Printer } from './printer.ts';

export function jsonPrinter({ style, fields }: JsonOutput, { context, owners }: PrintContext): Printer {
  const json = new JsonWriter(context.stdout, style);
  return {
    file({ path, name, info, target, totalSize }) {
      const record = fileRecord({ path, name, type: info.type, info, target }, owners);
      if (totalSize !== undefined) record.totalSize = totalSize;
      json.write(fields ? pick(record, fields) : record);
    },
    fileSystem(system) {
      json.write({
        ...setTextField({}, 'path', system.path),
        type: system.type === undefined ? null : toText(system.type),
        mountPoint: system.mountPoint === undefined ? null : toText(system.mountPoint),
        ...spaceOf(system),
        blockSize: Number(system.blockSize),
        inodes: Number(system.inodes),
        freeInodes: Number(system.freeInodes),
      });
    },
    end: () => json.end(),
  };
}

function pick(record: JsonRecord, fields: readonly Field[]): JsonRecord {
  const keys = fields.flatMap((field) => (field === 'bytes' ? ['size', 'totalSize'] : [field, `${field}Base64`]));
  return Object.fromEntries(keys.map((key) => [key, record[key]]));
}
