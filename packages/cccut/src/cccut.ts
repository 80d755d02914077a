import { type Context, inputPaths, lineSource, textSource } from '@tools/core/cli';
import { type Output, SliceWriter, type Source } from '@tools/core/io';
import { LineReader } from '@tools/core/scan';
import { CsvCutter } from './csv/cutter.ts';
import { csvSource } from './csv/source.ts';
import { byteCutter, characterCutter, fieldCutter } from './cutters.ts';
import type { Settings } from './settings.ts';
import { includes } from './spans.ts';

const CUTTERS = {
  bytes: byteCutter,
  'unsplit-bytes': byteCutter,
  characters: characterCutter,
  fields: fieldCutter,
};

export function cccut(settings: Settings, context: Context): void {
  const { encoding } = settings;
  const { stdout } = context;
  const csv = settings.csv && new CsvCutter(settings, stdout);
  for (const path of inputPaths(settings.operands, context)) {
    context.withInput(path, (input) => {
      if (csv) csv.cut(csvSource(input, encoding), !input.stat().isFile());
      else if (encoding) cut(textSource(context, path, input, encoding), settings, stdout);
      else cut(lineSource(context, path, input), settings, stdout);
    });
  }
}

function cut(source: Source, settings: Settings, output: Output): void {
  const { unit, delimiter, lineEnd } = settings;
  if (unit === 'fields' && delimiter === lineEnd) pickLines(source, settings, output);
  else cutLines(source, settings, CUTTERS[unit], output);
}

function cutLines(source: Source, settings: Settings, cutter: typeof byteCutter, output: Output): void {
  const { lineEnd } = settings;
  const writer = new SliceWriter(output);
  const reader = new LineReader(source, lineEnd, () => writer.flush());
  const cutLine = cutter(settings, reader, writer);
  while (reader.next()) if (cutLine()) writer.writeText(lineEnd);
}

/** When the delimiter is the line end, the whole input is one row, and its lines are the fields. */
function pickLines(source: Source, { spans, outputDelimiter, onlyDelimited, lineEnd }: Settings, output: Output): void {
  const writer = new SliceWriter(output);
  const reader = new LineReader(source, lineEnd, () => writer.flush());
  let [field, picked] = [0, 0];
  for (; reader.next(); field++) {
    const isUndelimited = field === 0 && reader.line.end === reader.text.length;
    if (isUndelimited ? onlyDelimited : !includes(spans, field)) continue;
    if (picked++ > 0) writer.writeText(outputDelimiter);
    writer.write(reader.line);
  }
  if (picked > 0 || field > (onlyDelimited ? 1 : 0)) output.write(lineEnd);
}
