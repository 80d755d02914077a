import { type ByteString, toBytes } from '@tools/core/bytes';
import { type Directory, type Entry, pathOf } from '../gather/entry.ts';
import type { Printer } from './printer.ts';
import { type PrintContext, writeEnd, writeRows } from './rows.ts';

const BATCH_SIZE = 1024;

/** The entries of one directory, as far as they have been drawn. */
interface Branch {
  readonly entries: readonly Entry[];
  /** Undefined for the operands, which hang from nothing. */
  readonly indent: ByteString | undefined;
  drawn: number;
}

/** Names alone are streamed. Other columns have to wait for the whole tree, to line up across it. */
export function treePrinter(printContext: PrintContext): Printer {
  const { settings } = printContext;
  const [fork, lastFork, trunk, noTrunk] = [toBytes('├── '), toBytes('└── '), toBytes('│   '), toBytes('    ')];
  const streams = settings.columns.length === 1 && !settings.titles;
  const stack: Branch[] = [];
  const rows: Entry[] = [];
  const branches: ByteString[] = [];
  let indentBelow: ByteString = '';

  const flush = (): void => {
    const entries = rows.splice(0);
    if (entries.length > 0) writeRows({ entries, measured: entries, branches: branches.splice(0) }, printContext);
  };

  const drawNext = (branch: Branch): Entry => {
    const entry = branch.entries[branch.drawn++] as Entry;
    const isLast = branch.drawn === branch.entries.length;
    rows.push(entry);
    branches.push(branch.indent?.concat(isLast ? lastFork : fork) ?? '');
    indentBelow = branch.indent?.concat(isLast ? noTrunk : trunk) ?? '';
    if (streams && rows.length >= BATCH_SIZE) flush();
    return entry;
  };

  /** Directories come in the order in which they are drawn, so all that lies before one is a leaf. */
  const drawThrough = (directory?: Directory, depth?: number): void => {
    for (let branch = stack.at(-1); branch; branch = stack.at(-1)) {
      if (branch.drawn === branch.entries.length) stack.pop();
      else if (pathOf(drawNext(branch)) === directory?.path && stack.length - 1 === depth) return;
    }
  };

  return {
    operands: (_, entries) => stack.push({ entries, indent: undefined, drawn: 0 }),
    startDirectory: drawThrough,
    contents: (entries) => stack.push({ entries, indent: indentBelow, drawn: 0 }),
    end(summary) {
      drawThrough();
      flush();
      writeEnd(summary, printContext);
    },
  };
}
