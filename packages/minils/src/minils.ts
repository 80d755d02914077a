import type { Context } from '@tools/core/cli';
import { ownersOn } from '@tools/core/stat';
import { expandGlobs } from '@tools/core/walk';
import type { Entry } from './gather/entry.ts';
import { type Directory, Gatherer } from './gather/gatherer.ts';
import { jsonPrinter } from './print/json-printer.ts';
import { Names } from './print/names.ts';
import type { PrintContext } from './print/rows.ts';
import { textPrinter } from './print/text-printer.ts';
import { type TreeNode, writeTree } from './print/tree-printer.ts';
import { type Arguments, toSettings } from './settings.ts';
import { sorterFor } from './sort.ts';

export function minils(args: Arguments, context: Context): void {
  const settings = toSettings(args, context);
  const { locale, platform, stdout: output } = context;
  const names = new Names(settings, locale, platform);
  const printContext: PrintContext = { settings, names, output, platform, owners: ownersOn(platform) };
  const gatherer = new Gatherer(settings, context);
  const sort = sorterFor(settings, names, locale);

  const paths = expandGlobs(args.operands, context, { ignore: gatherer.ignore });
  const operands = sort((args.operands.length > 0 ? paths : ['.']).flatMap((path) => gatherer.operand(path) ?? []));
  const isEntered = ({ type, name }: Entry, parent?: Directory): boolean =>
    type === 'directory' &&
    (parent ? parent.depth + 1 < settings.depth && name !== '.' && name !== '..' : settings.depth > 0);

  if (settings.tree && !settings.jsonStyle) {
    const toNode = (entry: Entry, parent?: Directory): TreeNode => ({
      entry,
      children() {
        const directory = isEntered(entry, parent) ? gatherer.open(entry, parent) : undefined;
        return sort(directory?.entries() ?? []).map((child) => toNode(child, directory));
      },
    });
    writeTree(
      operands.map((entry) => toNode(entry)),
      printContext,
    );
    return;
  }

  const view = settings.jsonStyle
    ? jsonPrinter(settings.jsonStyle, printContext, paths.length)
    : textPrinter(printContext, paths.length);
  /** Returns the subdirectories alone, so that nothing else is held while they are listed. */
  const show = (directory: Directory): Entry[] => {
    view.startDirectory(directory.entry);
    const entries = sort(directory.entries());
    view.contents(entries);
    return entries.filter((entry) => isEntered(entry, directory));
  };
  const list = (entry: Entry, parent?: Directory): void => {
    const directory = gatherer.open(entry, parent);
    for (const subdirectory of directory ? show(directory) : []) list(subdirectory, directory);
  };
  view.operands(
    operands.filter((entry) => !isEntered(entry)),
    operands,
  );
  for (const entry of operands) if (isEntered(entry)) list(entry);
  view.end();
}
