import type { ArgumentsOf, Context } from '@tools/core/cli';
import { addCounts, type Counts, zeroCounts } from '@tools/core/count';
import { type command, toSettings } from './flags.ts';
import { FileCounter } from './gather/file-counter.ts';
import { expectedBytes, findOperands } from './gather/operands.ts';
import { jsonPrinter } from './print/json-printer.ts';
import { Progress } from './print/progress.ts';
import { textPrinter } from './print/text-printer.ts';

export function ccwc(args: ArgumentsOf<typeof command>, context: Context): void {
  const settings = toSettings(args, context);
  const { known, batches } = findOperands(args.operands, settings, context);
  const { jsonStyle } = settings;
  const report = jsonStyle ? jsonPrinter(jsonStyle, settings, context.stdout) : textPrinter(known, settings, context);
  const progress = new Progress(known && expectedBytes(known), context);
  const counter = new FileCounter(settings, context, progress);

  let total: Counts = zeroCounts();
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
