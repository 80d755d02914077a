/**
 * In a tree, a directory's rows alternate with those of its subdirectories. Its task prints the rows down to its first
 * subdirectory, and gives each subdirectory's task the rows that come next, to print after its own.
 */
import { type ByteString, toBytes } from '@tools/core/bytes';
import type { Directory, Entry, TreePosition, TreeRows } from '../gather/entry.ts';
import type { Settings } from '../settings.ts';
import type { Printer } from './printer.ts';
import { type PrintContext, writeEnd, writeRows } from './rows.ts';

/** Whether a tree has columns. They line up across all of it, so one thread keeps every entry until the end. */
export function alignsTree({ tree, jsonStyle, columns, titles }: Settings): boolean {
  return tree && !jsonStyle && (titles || columns.join() !== 'name');
}

/** The bytes of the formatted rows that some tasks carry. */
export function sizeOfRows(directories: readonly Directory[]): number {
  let size = 0;
  for (const { position } of directories)
    for (const rows of position?.later ?? []) if (typeof rows === 'string') size += rows.length;
  return size;
}

export function treePrinter(printContext: PrintContext): Printer {
  const { settings, names } = printContext;
  const output = names.colorizer ?? printContext.output;
  const isAligned = alignsTree(settings);
  const [fork, lastFork, trunk, noTrunk] = [toBytes('├── '), toBytes('└── '), toBytes('│   '), toBytes('    ')];
  const [keptEntries, keptBranches]: [Entry[], ByteString[]] = [[], []];

  const print = (rows: TreeRows): void => {
    if (typeof rows === 'string') output.write(rows);
    else {
      for (const entry of rows.entries) keptEntries.push(entry);
      for (const branch of rows.branches) keptBranches.push(branch);
    }
  };

  /** The operands have no `position`, and no branches. */
  const draw = (entries: readonly Entry[], subdirectories: readonly Directory[], position?: TreePosition): void => {
    const indented = (text: ByteString): ByteString => position?.indent.concat(text) ?? '';
    const [branch, lastBranch] = [indented(fork), indented(lastFork)];
    const branches = entries.map((_, index) => (index === entries.length - 1 ? lastBranch : branch));
    const cuts = indexesAfter(subdirectories, entries);
    const [firstCut = entries.length] = cuts;
    const lines: ByteString[] = [];
    const rowsBetween = (start: number, end = entries.length): TreeRows =>
      isAligned
        ? { entries: entries.slice(start, end), branches: branches.slice(start, end) }
        : lines.slice(start - firstCut, end - firstCut).join('');

    let row = 0;
    const write = (line: ByteString): unknown => (row++ < firstCut ? print(line) : lines.push(line));
    if (isAligned) print(rowsBetween(0, firstCut));
    else writeRows({ entries, measured: entries, branches }, printContext, { write });
    const inherited = position?.later ?? [];
    if (cuts.length === 0) inherited.forEach(print);
    subdirectories.forEach((subdirectory, index) => {
      const [start, end] = [cuts[index] as number, cuts[index + 1]];
      const later = [rowsBetween(start, end), ...(end === undefined ? inherited : [])];
      subdirectory.position = { indent: indented(start === entries.length ? noTrunk : trunk), later };
    });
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

/** For each subdirectory, the index of the entry after its own. */
function indexesAfter(subdirectories: readonly Directory[], entries: readonly Entry[]): number[] {
  let index = 0;
  return subdirectories.map(({ name }) => {
    while ((entries[index] as Entry).name !== name) index++;
    return ++index;
  });
}
