import type { ByteString } from '@tools/core/bytes';
import type { Context } from '@tools/core/cli';
import { fileRecord, type Owners } from '@tools/core/stat';
import { type JsonStyle, JsonWriter } from '@tools/core/text';
import type { Candidate } from '../gather/candidate.ts';

/** What `-print` does. */
export interface Printer {
  file(file: Candidate, ending: ByteString): void;
  end(): void;
}

export interface PrintContext {
  readonly context: Context;
  readonly owners: Owners;
}

export function textPrinter(context: Context): Printer {
  return { file: ({ path }, ending) => context.stdout.write(context.display(path, 'mask').concat(ending)), end() {} };
}

export function jsonPrinter(style: JsonStyle, { context, owners }: PrintContext): Printer {
  const json = new JsonWriter(context.stdout, style);
  return { file: (file) => json.write(fileRecord(file, owners)), end: () => json.end() };
}
