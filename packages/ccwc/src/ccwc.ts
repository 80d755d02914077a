import type { ArgumentsOf, Context } from '@tools/core/cli';
import { addCounts, type Counts, emptyTally } from '@tools/core/count';
import { FileCounter } from './file-counter.ts';
import { type command, toSettings } from './flags.ts';
import { jsonReport } from './json-report.ts';
import { expectedBytes, findOperands } from './operands.ts';
import { Progress } from './progress.ts';
import { tableReport } from './table-report.ts';

export function ccwc(args: ArgumentsOf<typeof command>, context: Context): void {
  const settings = toSettings(args, context);
  const { known, batches } = findOperands(args.operands, settings, context);
  const { jsonStyle } = settings;
  const report = jsonStyle ? jsonReport(jsonStyle, settings, context.stdout) : tableReport(known, settings, context);
  const progress = new Progress(known && expectedBytes(known), context);
  const counter = new FileCounter(settings, context, progress);

  let total: Counts = emptyTally();
  let operandCount = 0;
  for (const batch of batches) {
    operandCount += batch.length;
    counter.countEach(batch, (operand, counts) => {
      total = addCounts(total, counts);
      if (settings.total !== 'only') report.file(operand, counts);
    });
  }
  const isTotalUseful = operandCount > 1 && !jsonStyle;
  report.end(settings.total === 'never' || (settings.total === 'auto' && !isTotalUseful) ? undefined : total);
}
