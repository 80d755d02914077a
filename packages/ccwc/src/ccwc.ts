import type { ByteString } from '@tools/core/bytes';
import type { Context } from '@tools/core/cli';
import type { Counts } from '@tools/core/count';
import { gitIgnoreIf } from '@tools/core/git';
import { Pool } from '@tools/core/pool';
import { describeWork, findOperands } from './gather/operands.ts';
import { defineJobs, type Setup } from './jobs.ts';
import { jsonPrinter } from './print/json-printer.ts';
import { columnWidth, textPrinter } from './print/text-printer.ts';
import { forEachFile, Summary } from './results.ts';
import { RowTable } from './rows.ts';
import type { Settings } from './settings.ts';

export function ccwc(settings: Settings, context: Context): void {
  const ignore = gitIgnoreIf(settings.gitIgnore, context);
  const { all, chunks } = findOperands(settings, context, ignore);
  const setup: Setup = { ...settings, work: describeWork(all) };
  const { countEach, expectedMs, progress } = defineJobs(setup, context, new Pool(context, setup), ignore);
  const printer = settings.jsonStyle
    ? jsonPrinter(settings.jsonStyle, settings, context.stdout)
    : textPrinter(columnWidth(all, settings), settings, context);
  const printsAsItGoes = !printer.buffersRows && !settings.collectsRows;

  const summary = new Summary();
  const table = new RowTable(settings);
  const addFile = (name: ByteString | undefined, foundBytes: number, counts: Counts | undefined): void => {
    summary.add(counts, foundBytes);
    progress.finishInput(counts?.bytes ?? 0);
    if (printsAsItGoes) progress.clear();
    if (!counts || settings.total === 'only') return;
    if (settings.collectsRows) table.add({ name, files: 1, counts });
    else printer.row({ name, files: 1, counts });
  };
  progress.guardRun(printsAsItGoes, () => {
    for (const chunk of chunks) countEach(chunk, { commit: (results) => forEachFile(results, addFile), expectedMs });
  });
  progress.clear();
  for (const row of table.sorted()) printer.row(row);
  const isTotalUseful = (summary.operands > 1 || settings.groupBy !== undefined) && !settings.jsonStyle;
  printer.end(summary, settings.total === 'auto' ? isTotalUseful : settings.total !== 'never');
}
