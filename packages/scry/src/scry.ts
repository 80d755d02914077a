import type { ByteString } from '@tools/core/bytes';
import type { Context } from '@tools/core/cli';
import { errorCode, reasonFor, ToolError } from '@tools/core/io';
import { isAbsolute } from '@tools/core/path';
import { ownersOn } from '@tools/core/stat';
import { expandGlobs } from '@tools/core/walk';
import { Describer } from './describer.ts';
import { nameHint, readPathList } from './gather/path-list.ts';
import { jsonPrinter } from './print/json-printer.ts';
import { legacyPrinter } from './print/legacy-printer.ts';
import type { Printer } from './print/printer.ts';
import { textPrinter } from './print/text-printer.ts';
import type { Settings } from './settings.ts';

export function scry(settings: Settings, context: Context): void {
  const { operands, directory } = settings;
  if (directory !== undefined) context.orExit(directory, () => context.host.chdir(directory));

  const printer = printerFor(settings, context);
  const describer = new Describer(settings, printer, context);
  if (operands.length === 0) describePiped(describer, settings, context);
  for (const path of expandGlobs(operands, context)) {
    try {
      if (path === '-') describer.describeStandardInput();
      else describer.describe(path);
    } catch (error) {
      context.report(path, error);
    }
  }
  printer.end();
}

function describePiped(describer: Describer, settings: Settings, context: Context): void {
  let maySuggestDirectory = settings.directory === undefined;
  const hintFor = (path: ByteString): string | undefined => {
    const hint = nameHint(path);
    if (hint || !maySuggestDirectory || isAbsolute(path, context.platform)) return hint;
    maySuggestDirectory = false;
    return 'if the names are from another directory, add -C DIR';
  };
  const describe = (path: ByteString): void => {
    try {
      describer.describe(path);
    } catch (error) {
      const hint = errorCode(error) === 'ENOENT' ? hintFor(path) : undefined;
      context.report(path, hint ? new ToolError(`${reasonFor(error)} (${hint})`) : error);
    }
  };
  context.withInput('-', (input) => {
    for (const paths of readPathList(input, settings.nulSeparated)) paths.forEach(describe);
  });
}

function printerFor({ output }: Settings, context: Context): Printer {
  const printContext = { context, owners: ownersOn(context.platform) };
  if (output.kind === 'json') return jsonPrinter(output, printContext);
  return output.kind === 'legacy' ? legacyPrinter(output, printContext) : textPrinter(output, printContext);
}
