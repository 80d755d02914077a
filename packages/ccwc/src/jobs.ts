import type { Context } from '@tools/core/cli';
import { type GitIgnore, gitIgnoreIf } from '@tools/core/git';
import { asFileName } from '@tools/core/path';
import { BYTES_PER_MS, type Pool, type Runner, type TaskResult } from '@tools/core/pool';
import { type PendingEntry, Walker } from '@tools/core/walk';
import { FileCounter } from './gather/file-counter.ts';
import { fileFilter, foundFileTest } from './gather/filter.ts';
import { grouping } from './gather/groups.ts';
import { foundFile, type Operand, sizeOf, type Work } from './gather/operands.ts';
import { ReadProgress } from './print/progress.ts';
import { type PackedResults, packResult } from './results.ts';
import type { Settings } from './settings.ts';

export interface Setup extends Settings {
  readonly work: Work;
}

/** A unit of work for the thread pool: an operand, or a directory entry that -r found. */
type Task = Operand | PendingEntry;

interface Jobs {
  readonly progress: ReadProgress;
  readonly expectedMs: number;
  readonly countEach: Runner<Operand, PackedResults>;
}

export function defineJobs(
  setup: Setup,
  context: Context,
  pool: Pool,
  ignore: GitIgnore | undefined = gitIgnoreIf(setup.gitIgnore, context),
): Jobs {
  const { work, groupBy } = setup;
  const progress = new ReadProgress(work, context);
  const counter = new FileCounter(setup, context, pool, work.bytes, progress);
  const walker = new Walker({ ignore, onError: (path, error) => context.report(path, error) });
  const isKept = foundFileTest(fileFilter(setup.nameRules, context));
  const groupOf = groupBy && grouping(groupBy, context.platform);

  const count = (operand: Operand): PackedResults => {
    const { path, isNamed, foundIn, size } = operand;
    const counts = counter.count(operand);
    const name = groupOf?.(path, foundIn) ?? (isNamed ? path : undefined);
    const foundBytes = size === undefined ? (counts?.bytes ?? sizeOf(path)) : 0;
    return packResult(name, foundBytes, counts);
  };

  const run = (task: Task): TaskResult<Task, PackedResults> | undefined => {
    if (!('parent' in task)) return task.kind === 'tree' ? { tasks: walker.enter(task) } : { value: count(task) };
    const entry = walker.resolve(task);
    if (!entry || !isKept(entry)) return undefined;
    if (entry.type === 'directory') return { tasks: walker.enter(entry) };
    return { value: count(foundFile(asFileName(entry.path), entry.parent)) };
  };

  // Workers join the results of consecutive files into one array, which is faster to send to the main thread.
  const merge = (previous: PackedResults, results: PackedResults): boolean => {
    previous.push(...results);
    return true;
  };

  const expectedMs = (counter.passes * (work.bytes ?? 0)) / BYTES_PER_MS;
  return { progress, expectedMs, countEach: pool.define({ name: 'operands', run, merge }) };
}
