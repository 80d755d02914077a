import type { Context } from '@tools/core/cli';
import type { Pool } from '@tools/core/pool';
import { ownersOn } from '@tools/core/stat';
import type { Level } from '@tools/core/walk';
import type { Directory, Entry } from './gather/entry.ts';
import type { Gatherer } from './gather/gatherer.ts';
import { diredPrinter } from './print/dired-printer.ts';
import { jsonPrinter } from './print/json-printer.ts';
import { Names } from './print/names.ts';
import type { Printer } from './print/printer.ts';
import { type PrintContext, writeNames } from './print/rows.ts';
import { textPrinter } from './print/text-printer.ts';
import { treePrinter } from './print/tree-printer.ts';
import type { Settings } from './settings.ts';
import { sorterFor, sortNames } from './sort.ts';

export interface Setup {
  /** Once globs are expanded. */
  operandCount: number;
}

/** Defines the job that lists a directory. Returns what lists the operands, and all that is to be listed below them. */
export function defineListing(
  settings: Settings,
  { operandCount }: Setup,
  gatherer: Gatherer,
  context: Context,
  pool: Pool,
): (operands: Entry[]) => void {
  const { locale, platform, stdout: output } = context;
  const names = new Names(settings, context);
  const sort = sorterFor(settings, names, locale);
  const printer = printerFor({ settings, names, output, platform, owners: ownersOn(platform) }, operandCount, context);
  const isEntered = ({ type, name }: Entry, depth: number): boolean =>
    type === 'directory' && depth < settings.depth && (depth === 0 || (name !== '.' && name !== '..'));
  const toEnter = (entries: readonly Entry[], parent?: Level): Directory[] => {
    const directories: Directory[] = [];
    for (const entry of entries) {
      if (!isEntered(entry, parent ? parent.depth + 1 : 0)) continue;
      directories.push({ name: entry.name, path: entry.path, absolutePath: entry.absolutePath, parent });
    }
    return directories;
  };

  const listEach = pool.define<Directory>({
    name: 'directories',
    step(directory) {
      const opened = gatherer.open(directory);
      if (!opened) return undefined;
      printer.startDirectory(directory, opened.level.depth);
      if ('names' in opened) return void writeNames(sortNames(opened.names, locale), settings.lineEnd, output);
      const entries = sort(opened.examine());
      printer.contents(entries);
      return toEnter(entries, opened.level);
    },
  });

  return (unsorted) => {
    const operands = sort(unsorted);
    printer.operands(
      operands.filter((entry) => !isEntered(entry, 0)),
      operands,
    );
    listEach(toEnter(operands));
    printer.end();
  };
}

function printerFor(printContext: PrintContext, operandCount: number, context: Context): Printer {
  const { jsonStyle, tree, dired } = printContext.settings;
  if (dired) return diredPrinter(printContext, operandCount, context);
  if (jsonStyle) return jsonPrinter(jsonStyle, printContext, operandCount);
  return tree ? treePrinter(printContext) : textPrinter(printContext, operandCount);
}
