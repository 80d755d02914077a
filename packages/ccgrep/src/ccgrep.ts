import type { Context } from '@tools/core/cli';
import { gitIgnoreIf } from '@tools/core/git';
import { Pool } from '@tools/core/pool';
import { findOperands } from './gather/files.ts';
import { defineJobs } from './jobs.ts';
import type { Settings } from './settings.ts';

const [SELECTED, NONE_SELECTED] = [0, 1];

export function ccgrep(settings: Settings, context: Context): void {
  const { report } = settings;
  const ignore = gitIgnoreIf(settings.gitIgnore, context);
  const { printer, searchEach } = defineJobs(settings, context, new Pool(context, settings), ignore);

  let hasSelected = false;
  if (canSelect(settings) || report === 'without') {
    searchEach(findOperands(settings, context, ignore), {
      commit() {
        hasSelected = true;
      },
    });
  }
  if (report !== 'nothing') printer.end();
  // With -q, a selected line outweighs any error.
  if (hasSelected && report === 'nothing') context.status = SELECTED;
  else context.status ||= hasSelected ? SELECTED : NONE_SELECTED;
}

/** As in GNU, no file is even opened when it is plain that no line can be selected. */
function canSelect({ patterns, scope, inverts, maxCount }: Settings): boolean {
  const matchesAll = scope === 'anywhere' && patterns.length === 1 && patterns[0] === '';
  return maxCount > 0 && (inverts ? !matchesAll : patterns.length > 0);
}
