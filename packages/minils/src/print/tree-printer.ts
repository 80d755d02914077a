/**
 * In a tree, a directory's rows alternate with those of its subdirectories. Its task prints the rows down to its first
 * subdirectory, and gives each subdirectory's task the rows that come next, to print after its own.
 */
import { type ByteString, toBytes } from '@tools/core/bytes';
import type { Directory, Entry, TreePosition, TreeRow } from '../gather/entry.ts';
import type { Settings } from '../settings.ts';
import type { Printer } from './printer.ts';
import { type PrintContext, writeEnd, writeRows } from './rows.ts';

/** Whether a tree has columns. They line up across all of it, so every entry is kept until the end. */
export function alignsTree({ tree, jsonStyle, columns, titles }: Settings): boolean {
  return tree && !jsonStyle && (columns.length > 1 || titles);
}

export function treePrinter(printContext: PrintContext): Printer {
  const { settings, names } = printContext;
  const output = names.colorizer ?? printContext.output;
  const [fork, lastFork, trunk, noTrunk] = [toBytes('├── '), toBytes('└── '), toBytes('│   '), toBytes('    ')];
  const [keptEntries, keptBranches]: [Entry[], ByteString[]] = [[], []];

  const print = (row: TreeRow): void => {
    if (typeof row === 'string') output.write(row);
    else {
      keptEntries.push(row.entry);
      keptBranches.push(row.branch);
    }
  };

  /** The operands have no `position`, and no branches. */
  const draw = (entries: readonly Entry[], subdirectories: readonly Directory[], position?: TreePosition): void => {
    const indented = (text: ByteString): ByteString => position?.indent.concat(text) ?? '';
    const [branch, lastBranch] = [indented(fork), indented(lastFork)];
    const branches = entries.map((_, index) => (index === entries.length - 1 ? lastBranch : branch));
    let [index, entered] = [0, 0];
    let later: TreeRow[] | undefined;
    const place = (row: TreeRow): unknown => (later ? later.push(row) : print(row));
    const placeEntry = (row: TreeRow): void => {
      place(row);
      const { name } = entries[index++] as Entry;
      const subdirectory = subdirectories[entered];
      if (subdirectory?.name !== name) return;
      entered++;
      later = [];
      subdirectory.position = { indent: indented(index === entries.length ? noTrunk : trunk), later };
    };
    if (alignsTree(settings)) for (const entry of entries) placeEntry({ entry, branch: branches[index] as ByteString });
    else writeRows({ entries, measured: entries, branches }, printContext, { write: placeEntry });
    position?.later.forEach(place);
  };

  return {
    operands: (_, entries, subdirectories) => draw(entries, subdirectories),
    contents: (entries, { position }, subdirectories) => draw(entries, subdirectories, position),
    skipDirectory: ({ position }) => draw([], [], position),
    end(summary) {
      if (keptEntries.length > 0)
        writeRows({ entries: keptEntries, measured: keptEntries, branches: keptBranches }, printContext);
      writeEnd(summary, printContext);
    },
  };
}
