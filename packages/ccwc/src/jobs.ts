import type { Context } from '@tools/core/cli';
import type { GitIgnore } from '@tools/core/git';
import { asFileName } from '@tools/core/path';
import type { Pool, Step } from '@tools/core/pool';
import { type Child, type Visit, Walker } from '@tools/core/walk';
import { FileCounter } from './gather/file-counter.ts';
import { foundFile, type Operand, sizeOf } from './gather/operands.ts';
import { jsonPrinter } from './print/json-printer.ts';
import type { Printer } from './print/printer.ts';
import type { Progress } from './print/progress.ts';
import { textPrinter, type Width } from './print/text-printer.ts';
import type { Settings } from './settings.ts';
import { addTally, emptyTally, type Tally } from './tally.ts';

export interface Setup {
  readonly settings: Settings;
  readonly width: Width;
  readonly expectedBytes: number | undefined;
}

/** What workers go without. Both are used only in turn. */
interface MainThread {
  readonly progress?: Progress;
  readonly ignore?: GitIgnore | undefined;
}

interface Jobs {
  readonly printer: Printer;
  countEach(operands: readonly Operand[], onTally: (tally: Tally) => void): void;
}

export function defineJobs(setup: Setup, context: Context, pool: Pool, { progress, ignore }: MainThread = {}): Jobs {
  const { settings, width, expectedBytes } = setup;
  const { stdout } = context;
  const { jsonStyle } = settings;
  const printer = jsonStyle ? jsonPrinter(jsonStyle, settings, stdout) : textPrinter(width, settings, context);
  const counter = new FileCounter(settings, context, pool, expectedBytes, progress);
  const walker = new Walker({ onError: (path, error) => context.report(path, error) });

  const count = (operand: Operand, emit: (tally: Tally) => void): void => {
    const counts = counter.count(operand);
    const tally = emptyTally();
    tally.operands = 1;
    if (counts) tally.total = counts;
    if (operand.size === undefined) tally.foundBytes = counts?.bytes ?? sizeOf(operand.path);
    if (!stdout.isInTurn) tally.unwatchedBytes = tally.total.bytes;
    // A tally clears the progress line, so it goes before a row that is written, but after one that it is to hold.
    if (!printer.holdsRows) emit(tally);
    if (counts && settings.total !== 'only') printer.file(operand, counts, tally);
    if (printer.holdsRows) emit(tally);
  };

  const step: Step<Operand | Child, Tally> = (item, emit) => {
    const visit: Visit = ({ path, type }) => {
      if (type === 'file') count(foundFile(asFileName(path)), emit);
      return true;
    };
    if ('parent' in item) return walker.step(item, visit);
    if (item.kind !== 'tree') return void count(item, emit);
    if (!settings.gitIgnore) return walker.start(item.path);
    stdout.requireTurn();
    const rules = (ignore as GitIgnore).rulesFor(item.path);
    return void walker.inBatches(item.path, rules, visit, (files) => run(files, { onResult: emit }));
  };

  const run = pool.define({ name: 'operands', step, merge: addTally });
  const expectedMs = counter.expectedMs(expectedBytes ?? 0);
  return { printer, countEach: (operands, onResult) => run(operands, { onResult, expectedMs }) };
}
