import type { Context } from '@tools/core/cli';
import type { Pool } from '@tools/core/pool';
import { ownersOn } from '@tools/core/stat';
import type { Level } from '@tools/core/walker';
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
import { addSummary, type Summary, summarize } from './summary.ts';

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
  const isEntered = ({ type, isDots }: Entry, depth: number): boolean =>
    type === 'directory' && depth < settings.depth && !isDots;
  const toEnter = (entries: readonly Entry[], parent?: Level): Directory[] => {
    const directories: Directory[] = [];
    for (const entry of entries) {
      if (!isEntered(entry, parent ? parent.depth + 1 : 0)) continue;
      directories.push({ name: entry.name, path: entry.path, absolutePath: entry.absolutePath, parent });
    }
    return directories;
  };

  const listEach = pool.define<Directory, Summary>({
    name: 'directories',
    isSerial: isSerial(settings),
    merge: addSummary,
    step(directory, emit) {
      const opened = gatherer.open(directory);
      if (!opened) return undefined;
      printer.startDirectory(directory, opened.level.depth);
      if ('names' in opened) return void writeNames(sortNames(opened.names, locale), settings.lineEnd, output);
      const entries = sort(opened.examine());
      if (settings.summary) emit(summarize(entries));
      printer.contents(entries);
      return toEnter(entries, opened.level);
    },
  });

  return (unsorted) => {
    const operands = sort(unsorted);
    const files = operands.filter((entry) => !isEntered(entry, 0));
    const summary = summarize(files);
    printer.operands(files, operands);
    listEach(toEnter(operands), { onResult: (part) => addSummary(summary, part) });
    printer.end(settings.summary ? summary : undefined);
  };
}

/** A tree and offsets run on from one directory into the next. Sums, and what git has said, stay with the main thread. */
function isSerial({ tree, dired, totalSize, gitIgnore, columns }: Settings): boolean {
  return tree || dired || totalSize || gitIgnore || columns.includes('git');
}

function printerFor(printContext: PrintContext, operandCount: number, context: Context): Printer {
  const { jsonStyle, tree, dired } = printContext.settings;
  if (dired) return diredPrinter(printContext, operandCount, context);
  if (jsonStyle) return jsonPrinter(jsonStyle, printContext, operandCount);
  return tree ? treePrinter(printContext) : textPrinter(printContext, operandCount);
}
