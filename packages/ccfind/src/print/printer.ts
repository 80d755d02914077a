import type { ByteString } from '@tools/core/bytes';
import type { Context } from '@tools/core/cli';
import type { Output } from '@tools/core/io';
import { fileRecord, type Owners } from '@tools/core/stat';
import { type JsonStyle, JsonWriter, sanitize } from '@tools/core/text';
import type { Candidate } from '../gather/candidate.ts';

/** Prints matching files for `-print` and its variants, either as paths or as JSON records. */
export interface Printer {
  file(file: Candidate, ending: ByteString): void;
  end(): void;
}

export interface PrintContext {
  readonly context: Context;
  readonly owners: Owners;
  readonly output: Output;
}

export function textPrinter(to: PrintContext): Printer {
  return { file: ({ path }, ending) => to.output.write(display(path, to).concat(ending)), end() {} };
}

export function jsonPrinter(style: JsonStyle, { output, owners }: PrintContext): Printer {
  const json = new JsonWriter(output, style);
  return { file: (file) => json.write(fileRecord(file, owners)), end: () => json.end() };
}

/**
 * Returns `name` with control characters replaced by `?` if `output` is a terminal, and unchanged otherwise. Unlike
 * `Context.display`, this works for any output, because the file of `-fprint` can also be a terminal.
 */
export function display(name: ByteString, { context, output }: Omit<PrintContext, 'owners'>): ByteString {
  return output.isTerminal ? sanitize(name, 'mask', context.locale.utf8) : name;
}
