import type { ByteString } from '@tools/core/bytes';
import type { Context } from '@tools/core/cli';
import { Pool } from '@tools/core/pool';
import { expandGlobs } from '@tools/core/walk';
import { readPathList } from './gather/path-list.ts';
import { defineJobs } from './jobs.ts';
import type { Settings } from './settings.ts';

/** About how many milliseconds one path takes to stat and print, for deciding whether to start worker threads. */
const MS_PER_PATH = 0.01;

export function scry(settings: Settings, context: Context): void {
  const { operands, directory } = settings;
  if (directory !== undefined) context.orExit(directory, () => context.host.chdir(directory));

  const { printer, describeEach } = defineJobs(settings, context, new Pool(context, settings));
  const describeAll = (paths: readonly ByteString[]): void => {
    describeEach(paths, { expectedMs: paths.length * MS_PER_PATH });
  };
  if (operands.length > 0) describeAll(expandGlobs(operands, context));
  else
    context.withInput('-', (input) => {
      for (const paths of readPathList(input, settings.nulSeparated)) describeAll(paths);
    });
  printer.end();
}
