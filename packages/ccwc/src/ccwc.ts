import type { ByteString } from '@tools/core/bytes';
import type { Context } from '@tools/core/cli';
import type { Counts } from '@tools/core/count';
import { gitIgnoreIf } from '@tools/core/git';
import { Pool } from '@tools/core/pool';
import { describeWork, findOperands } from './gather/operands.ts';
import { defineJobs, type Setup } from './jobs.ts';
import { jsonPrinter } from './print/json-printer.ts';
import { columnWidth, textPrinter } from './print/text-printer.ts';
import { RowTable } from './rows.ts';
import type { Settings } from './settings.ts';
import { forEachFile, Tally } from './tally.ts';

export function ccwc(settings: Settings, context: Context): void {
  const ignore = gitIgnoreIf(settings.gitIgnore, context);
  const { known, batches } = findOperands(settings, context, ignore);
  const setup: Setup = { ...settings, work: describeWork(known) };
  const { countEach, expectedMs, progress } = defineJobs(setup, context, new Pool(context, setup), ignore);
  const printer = settings.jsonStyle
    ? jsonPrinter(settings.jsonStyle, settings, context.stdout)
    : textPrinter(columnWidth(known, settings), settings, context);
  const printsAsItGoes = !printer.holdsRows && !settings.collectsRows;

  const tally = new Tally();
  const table = new RowTable(settings);
  const addFile = (name: ByteString | undefined, foundBytes: number, counts: Counts | undefined): void => {
    tally.add(counts, foundBytes);
    progress.finishInput(counts?.bytes ?? 0);
    if (printsAsItGoes) progress.clear();
    if (!counts || settings.total === 'only') return;
    if (settings.collectsRows) table.add({ name, files: 1, counts });
    else printer.row({ name, files: 1, counts });
  };
  progress.guardRun(printsAsItGoes, () => {
    for (const batch of batches) countEach(batch, { commit: (counted) => forEachFile(counted, addFile), expectedMs });
  });
  progress.clear();
  for (const row of table.sorted()) printer.row(row);
  const isTotalUseful = (tally.operands > 1 || settings.groupBy !== undefined) && !settings.jsonStyle;
  printer.end(tally, settings.total === 'auto' ? isTotalUseful : settings.total !== 'never');
}
