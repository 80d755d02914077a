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
  // With -q, the exit status is 0 if any line was selected, even after an error.
  if (hasSelected && report === 'nothing') context.status = SELECTED;
  else context.status ||= hasSelected ? SELECTED : NONE_SELECTED;
}

/**
 * Returns false if the flags rule out every line, as `-m 0` and `-v ''` do. Like GNU grep, ccgrep then opens no file
 * (except with -L).
 */
function canSelect({ patterns, scope, inverts, maxCount }: Settings): boolean {
  const matchesAll = scope === 'anywhere' && patterns.length === 1 && patterns[0] === '';
  return maxCount > 0 && (inverts ? !matchesAll : patterns.length > 0);
}
