/**
 * Implements `--tree`.
 *
 * Each directory is listed by a separate thread pool task, and each task's output is one unbroken block. But in a tree,
 * a directory's rows are interrupted by the contents of its subdirectories. So a task prints its rows only as far as
 * its first subdirectory, and passes the remaining rows to the subdirectories' tasks, to print after their own:
 *
 *   top
 *   ├── a       printed by the task for top
 *   ├── b       printed by the task for top
 *   │   └── x   printed by the task for b
 *   ├── c       formatted by top, passed to b in `followingRows`
 *   ├── d       formatted by top, passed to b in `followingRows`
 *   │   └── y   printed by the task for d
 *   └── e       formatted by top, passed to d in `followingRows`
 *
 * If the tree has columns, as with `-l`, their widths depend on every entry. The rows are then collected in this same
 * order, and formatted at the end.
 */
import { type ByteString, toBytes } from '@tools/core/bytes';
import type { Directory, Entry, TreePosition, TreeRows } from '../gather/entry.ts';
import type { Settings } from '../settings.ts';
import type { Printer } from './printer.ts';
import { type PrintContext, writeEnd, writeRows } from './rows.ts';

/**
 * Returns true if the output is a tree with columns or titles. Columns line up across the whole tree, so a single
 * thread must collect every entry before any is printed.
 */
export function alignsTree({ tree, jsonStyle, columns, titles }: Settings): boolean {
  return tree && !jsonStyle && (titles || columns.join() !== 'name');
}

/**
 * Returns the size in bytes of the unprinted tree rows stored in `directories`. The thread pool counts them against its
 * memory limit.
 */
export function sizeOfRows(directories: readonly Directory[]): number {
  let size = 0;
  for (const { position } of directories)
    for (const rows of position?.followingRows ?? []) if (typeof rows === 'string') size += rows.length;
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

  /**
   * Prints the rows for `entries`, up to and including the first subdirectory. The later rows must wait for that
   * subdirectory's contents, so each subdirectory is given the rows that follow it, to print after its own.
   *
   * `position` is undefined for command-line operands, which are drawn without a `├── ` prefix.
   */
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
    const inherited = position?.followingRows ?? [];
    if (cuts.length === 0) inherited.forEach(print);
    subdirectories.forEach((subdirectory, index) => {
      const [start, end] = [cuts[index] as number, cuts[index + 1]];
      const followingRows = [rowsBetween(start, end), ...(end === undefined ? inherited : [])];
      subdirectory.position = { indent: indented(start === entries.length ? noTrunk : trunk), followingRows };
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

/**
 * Returns the index in `entries` just after each subdirectory: if `entries` is `a`, `dir`, `b`, the result is `[2]`.
 * Both lists must be in the same order.
 */
function indexesAfter(subdirectories: readonly Directory[], entries: readonly Entry[]): number[] {
  let index = 0;
  return subdirectories.map(({ name }) => {
    while ((entries[index] as Entry).name !== name) index++;
    return ++index;
  });
}
