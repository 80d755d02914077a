import { type Context, inputPaths, lineSource } from '@tools/core/cli';
import { type Input, type Output, readLineBatches, readLineBlocks, type Source, splitLines } from '@tools/core/io';
import { cutCsv } from './csv.ts';
import { byteCutter, characterCutter, fieldCutter, unsplitByteCutter } from './cutters.ts';
import { type Arguments, type Settings, toSettings } from './flags.ts';
import { includes } from './spans.ts';

const CUTTERS = {
  bytes: byteCutter,
  'unsplit-bytes': unsplitByteCutter,
  characters: characterCutter,
  fields: fieldCutter,
};

export async function cccut(args: Arguments, context: Context): Promise<void> {
  const settings = toSettings(args, context);
  for (const path of await inputPaths(args.operands, context)) {
    let input: Input | undefined;
    try {
      input = context.open(path);
      await cut(lineSource(context, path, input), settings, context.stdout);
    } catch (error) {
      context.report(path, error);
    } finally {
      input?.close();
    }
  }
}

function cut(source: Source, settings: Settings, output: Output): void | Promise<void> {
  const { unit, delimiter, lineEnd } = settings;
  if (unit === 'csv') return cutCsv(source, settings, output);
  if (unit === 'fields' && delimiter === lineEnd) return pickLines(source, settings, output);
  const cutLine = CUTTERS[unit](settings);
  for (const lines of readLineBatches(source, lineEnd)) {
    for (const line of lines) {
      const picked = cutLine(line);
      if (picked !== undefined) output.write(picked + lineEnd);
    }
  }
}

/** When the delimiter is the line end, the whole input is one row, and its lines are the fields. */
function pickLines(source: Source, { spans, outputDelimiter, onlyDelimited, lineEnd }: Settings, output: Output): void {
  let [field, picked] = [0, 0];
  for (const block of readLineBlocks(source, lineEnd)) {
    const text = block.toString('latin1');
    if (field === 0 && !text.includes(lineEnd)) {
      output.write(onlyDelimited ? '' : text + lineEnd);
      return;
    }
    for (const line of splitLines(text, lineEnd)) {
      if (includes(spans, field++)) output.write((picked++ > 0 ? outputDelimiter : '') + line);
    }
  }
  if (picked > 0 || field > (onlyDelimited ? 1 : 0)) output.write(lineEnd);
}
