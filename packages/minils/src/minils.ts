import type { Context } from '@tools/core/cli';
import { expandGlobs, ownersOn } from '@tools/core/stat';
import type { Entry } from './gather/entry.ts';
import { type Folder, Gatherer } from './gather/gatherer.ts';
import { jsonView } from './render/json-view.ts';
import { Names } from './render/names.ts';
import type { Canvas } from './render/rows.ts';
import { textView } from './render/text-view.ts';
import { type TreeNode, writeTree } from './render/tree-view.ts';
import { type Arguments, toSettings } from './settings/settings.ts';
import { sorterFor } from './sort.ts';

export function minils(args: Arguments, context: Context): void {
  const settings = toSettings(args, context);
  const { locale, platform, stdout: output } = context;
  const names = new Names(settings, locale, platform);
  const canvas: Canvas = { settings, names, output, platform, owners: ownersOn(platform) };
  const gatherer = new Gatherer(settings, context);
  const sort = sorterFor(settings, names, locale);

  const paths = expandGlobs(args.operands, context, { ignore: gatherer.ignore });
  const operands = sort((args.operands.length > 0 ? paths : ['.']).flatMap((path) => gatherer.operand(path) ?? []));
  const isEntered = ({ type, name }: Entry, parent?: Folder): boolean =>
    type === 'directory' &&
    (parent ? parent.depth + 1 < settings.depth && name !== '.' && name !== '..' : settings.depth > 0);

  if (settings.tree && !settings.jsonStyle) {
    const toNode = (entry: Entry, parent?: Folder): TreeNode => ({
      entry,
      children() {
        const folder = isEntered(entry, parent) ? gatherer.open(entry, parent) : undefined;
        return sort(folder?.entries() ?? []).map((child) => toNode(child, folder));
      },
    });
    writeTree(
      operands.map((entry) => toNode(entry)),
      canvas,
    );
    return;
  }

  const view = settings.jsonStyle ? jsonView(settings.jsonStyle, canvas, paths.length) : textView(canvas, paths.length);
  /** Returns the subfolders alone, so that nothing else is held while they are listed. */
  const show = (folder: Folder): Entry[] => {
    view.startFolder(folder.entry);
    const entries = sort(folder.entries());
    view.contents(entries);
    return entries.filter((entry) => isEntered(entry, folder));
  };
  const list = (entry: Entry, parent?: Folder): void => {
    const folder = gatherer.open(entry, parent);
    for (const subfolder of folder ? show(folder) : []) list(subfolder, folder);
  };
  view.operands(
    operands.filter((entry) => !isEntered(entry)),
    operands,
  );
  for (const entry of operands) if (isEntered(entry)) list(entry);
  view.end();
}
