import type { Context } from '@tools/core/cli';
import { addCounts, type Counts, zeroCounts } from '@tools/core/count';
import { FileCounter } from './gather/file-counter.ts';
import { expectedBytes, findOperands } from './gather/operands.ts';
import { jsonPrinter } from './print/json-printer.ts';
import { Progress } from './print/progress.ts';
import { textPrinter } from './print/text-printer.ts';
import type { Settings } from './settings.ts';

export function ccwc(settings: Settings, context: Context): void {
  const { known, batches } = findOperands(settings, context);
  const { jsonStyle } = settings;
  const printer = jsonStyle ? jsonPrinter(jsonStyle, settings, context.stdout) : textPrinter(known, settings, context);
  const progress = new Progress(known && expectedBytes(known), context);
  const counter = new FileCounter(settings, context, progress);

  let total: Counts = zeroCounts();
  let operandCount = 0;
  for (const batch of batches) {
    operandCount += batch.length;
    counter.countEach(batch, (operand, counts) => {
      total = addCounts(total, counts);
      if (settings.total !== 'only') printer.file(operand, counts);
    });
  }
  const isTotalUseful = operandCount > 1 && !jsonStyle;
  printer.end(settings.total === 'never' || (settings.total === 'auto' && !isTotalUseful) ? undefined : total);
}
