import type { Context } from '@tools/core/cli';
import { zeroCounts } from '@tools/core/count';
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
import { addTally, type Tally } from './tally.ts';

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
    const total = counts ?? zeroCounts();
    const foundBytes = operand.size === undefined ? (counts?.bytes ?? sizeOf(operand.path)) : 0;
    // A tally clears the progress line, so it goes before its row.
    emit({ total, operands: 1, foundBytes, unwatchedBytes: stdout.isInTurn ? 0 : total.bytes });
    if (counts && settings.total !== 'only') printer.file(operand, counts);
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
