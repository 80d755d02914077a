import type { Context } from '@tools/core/cli';
import { GitIgnore, Repositories } from '@tools/core/git';
import { Pool } from '@tools/core/pool';
import { extentOfWork, findOperands } from './gather/operands.ts';
import { defineJobs, type Setup } from './jobs.ts';
import { Progress } from './print/progress.ts';
import { columnWidth } from './print/text-printer.ts';
import type { Settings } from './settings.ts';
import { addTally, emptyTally } from './tally.ts';

export function ccwc(settings: Settings, context: Context): void {
  const ignore = settings.gitIgnore ? new GitIgnore(new Repositories(context)) : undefined;
  const { known, batches } = findOperands(settings, context, ignore);
  const work = extentOfWork(known);
  const setup: Setup = { settings, width: columnWidth(known, settings), expectedBytes: work.bytes };
  const progress = new Progress(work, context);
  const pool = new Pool(context, settings.jobs, setup);
  const { countEach, printer } = defineJobs(setup, context, pool, { progress, ignore });

  const tally = emptyTally();
  progress.guard(() => {
    for (const batch of batches) {
      countEach(batch, (part) => {
        addTally(tally, part);
        progress.advance(part.unwatchedBytes);
        if (!printer.holdsRows) progress.clear();
      });
    }
  });
  progress.clear();
  const isTotalUseful = tally.operands > 1 && !settings.jsonStyle;
  printer.end(tally, settings.total === 'auto' ? isTotalUseful : settings.total !== 'never');
}
