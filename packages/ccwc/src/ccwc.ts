import type { Context } from '@tools/core/cli';
import { gitIgnoreIf } from '@tools/core/git';
import { Pool } from '@tools/core/pool';
import { describeWork, findOperands } from './gather/operands.ts';
import { defineJobs, type Setup } from './jobs.ts';
import { jsonPrinter } from './print/json-printer.ts';
import { columnWidth, textPrinter } from './print/text-printer.ts';
import { RowTable, rowsOf } from './rows.ts';
import type { Settings } from './settings.ts';
import { addTally, emptyTally, type TallyWithRows } from './tally.ts';

export function ccwc(settings: Settings, context: Context): void {
  const ignore = gitIgnoreIf(settings.gitIgnore, context);
  const { known, batches } = findOperands(settings, context, ignore);
  const setup: Setup = { ...settings, work: describeWork(known) };
  const { countEach, progress } = defineJobs(setup, context, new Pool(context, setup), ignore);
  const printer = settings.jsonStyle
    ? jsonPrinter(settings.jsonStyle, settings, context.stdout)
    : textPrinter(columnWidth(known, settings), settings, context);
  const printsAsItGoes = !printer.holdsRows && !settings.collectsRows;

  const tally = emptyTally();
  const table = new RowTable(settings);
  const commit = (part: TallyWithRows): void => {
    addTally(tally, part);
    progress.finishInputs(part.total.bytes);
    if (printsAsItGoes) progress.clear();
    for (const row of rowsOf(part, settings.counting.fields)) {
      if (settings.collectsRows) table.add(row);
      else printer.row(row);
    }
  };
  progress.guardRun(printsAsItGoes, () => {
    for (const batch of batches) countEach(batch, commit);
  });
  progress.clear();
  for (const row of table.sorted()) printer.row(row);
  const isTotalUseful = (tally.operands > 1 || settings.groupBy !== undefined) && !settings.jsonStyle;
  printer.end(tally, settings.total === 'auto' ? isTotalUseful : settings.total !== 'never');
}
