import { b } from '@tools/core/bytes';
import type { Context } from '@tools/core/cli';
import { ownersOn } from '@tools/core/stat';
import { expandGlobs } from '@tools/core/walk';
import type { Entry } from './gather/entry.ts';
import { Gatherer } from './gather/gatherer.ts';
import { jsonPrinter } from './print/json-printer.ts';
import { Names } from './print/names.ts';
import type { Printer } from './print/printer.ts';
import type { PrintContext } from './print/rows.ts';
import { textPrinter } from './print/text-printer.ts';
import { treePrinter } from './print/tree-printer.ts';
import type { Settings } from './settings.ts';
import { sorterFor } from './sort.ts';

export function minils(settings: Settings, context: Context): void {
  const { locale, platform, stdout: output } = context;
  const names = new Names(settings, locale, platform);
  const gatherer = new Gatherer(settings, context);
  const sort = sorterFor(settings, names, locale);

  const paths = expandGlobs(settings.operands, context, { ignore: gatherer.ignore });
  const operands = sort(
    (settings.operands.length > 0 ? paths : [b`.`]).flatMap((path) => gatherer.operand(path) ?? []),
  );
  const printer = printerFor({ settings, names, output, platform, owners: ownersOn(platform) }, paths.length);
  const isEntered = ({ type }: Entry, depth: number): boolean => type === 'directory' && depth < settings.depth;

  /** Returns the subdirectories alone, so that nothing else is held while they are listed. */
  const show = (directory: Entry, depth: number, readEntries: () => Entry[]): Entry[] => {
    printer.startDirectory(directory);
    const entries = sort(readEntries());
    printer.contents(entries);
    return entries.filter((entry) => isEntered(entry, depth + 1) && entry.name !== '.' && entry.name !== '..');
  };
  printer.operands(
    operands.filter((entry) => !isEntered(entry, 0)),
    operands,
  );
  for (const entry of operands) if (isEntered(entry, 0)) gatherer.descend(entry, show);
  printer.end();
}

function printerFor(printContext: PrintContext, operandCount: number): Printer {
  const { jsonStyle, tree } = printContext.settings;
  if (jsonStyle) return jsonPrinter(jsonStyle, printContext, operandCount);
  return tree ? treePrinter(printContext) : textPrinter(printContext, operandCount);
}
