import type { Context } from '@tools/core/cli';
import { type ByteString, errorCode, Failure, reasonFor, UsageError } from '@tools/core/io';
import { isAbsolute } from '@tools/core/path';
import { expandGlobs, ownersOn } from '@tools/core/stat';
import { Describer } from './describer.ts';
import { type Arguments, type Settings, toSettings } from './flags.ts';
import { readPathList, spellingHint } from './gather/path-list.ts';
import { legacyPrinter } from './legacy/printer.ts';
import { blockPrinter } from './render/block.ts';
import { jsonPrinter } from './render/json.ts';
import type { Printer } from './render/printer.ts';

export function scry(args: Arguments, context: Context): void {
  const settings = toSettings(args, context);
  if (args.operands.length === 0 && context.readsTerminal) {
    throw new UsageError('usage: scry [FLAG]... PATH..., or pipe paths in, as in ls | scry');
  }
  const { directory } = settings;
  if (directory !== undefined) context.about(directory, () => context.host.chdir(directory));

  const printer = printerFor(settings, context);
  const describer = new Describer(settings, printer, context);
  if (args.operands.length === 0) describePiped(describer, settings, context);
  for (const path of expandGlobs(args.operands, context)) {
    try {
      if (path === '-') describer.describeStandardInput();
      else describer.describe(path);
    } catch (error) {
      context.report(path, error);
    }
  }
  printer.end?.();
}

function describePiped(describer: Describer, settings: Settings, context: Context): void {
  let mayMentionFolder = settings.directory === undefined;
  const hintFor = (path: ByteString): string | undefined => {
    const hint = spellingHint(path);
    if (hint || !mayMentionFolder || isAbsolute(path, context.platform)) return hint;
    mayMentionFolder = false;
    return 'if the names are from another folder, add -C DIR';
  };
  const describe = (path: ByteString): void => {
    try {
      describer.describe(path);
    } catch (error) {
      const hint = errorCode(error) === 'ENOENT' ? hintFor(path) : undefined;
      context.report(path, hint ? new Failure(`${reasonFor(error)} (${hint})`) : error);
    }
  };
  context.withInput('-', (input) => {
    for (const paths of readPathList(input, settings.nulSeparated)) paths.forEach(describe);
  });
}

function printerFor({ output }: Settings, context: Context): Printer {
  const surroundings = { context, owners: ownersOn(context.platform) };
  if (output.kind === 'json') return jsonPrinter(output, surroundings);
  return output.kind === 'legacy' ? legacyPrinter(output, surroundings) : blockPrinter(output, surroundings);
}
