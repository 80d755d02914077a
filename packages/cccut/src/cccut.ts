import { type Context, inputPaths, lineSource, textSource } from '@tools/core/cli';
import { CsvCutter } from './csv/cutter.ts';
import { csvSource } from './csv/source.ts';
import { LineCutter } from './line-cutter.ts';
import type { Settings } from './settings.ts';

export function cccut(settings: Settings, context: Context): void {
  const { encoding } = settings;
  const cutter = settings.csv ? new CsvCutter(settings, context.stdout) : new LineCutter(settings, context.stdout);
  for (const path of inputPaths(settings.operands, context)) {
    context.withInput(path, (input) => {
      if (cutter instanceof CsvCutter) cutter.cut(csvSource(input, encoding), !input.stat().isFile());
      else cutter.cut(encoding ? textSource(context, path, input, encoding) : lineSource(context, path, input));
    });
  }
}
