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
import type { Settings } from './settings.ts';
import { type Counted, toCounted } from './tally.ts';

export interface Setup extends Settings {
  readonly work: Work;
}

type Task = Operand | PendingEntry;

interface Jobs {
  readonly progress: ReadProgress;
  readonly expectedMs: number;
  readonly countEach: Runner<Operand, Counted>;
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

  const count = (operand: Operand): Counted => {
    const { path, isNamed, level, size } = operand;
    const counts = counter.count(operand);
    const name = groupOf?.(path, level) ?? (isNamed ? path : undefined);
    const foundBytes = size === undefined ? (counts?.bytes ?? sizeOf(path)) : 0;
    return toCounted(name, foundBytes, counts);
  };

  const run = (task: Task): TaskResult<Task, Counted> | undefined => {
    if (!('parent' in task)) return task.kind === 'tree' ? { tasks: walker.enter(task) } : { value: count(task) };
    const entry = walker.resolve(task);
    if (!entry || !isKept(entry)) return undefined;
    if (entry.type === 'directory') return { tasks: walker.enter(entry) };
    return { value: count(foundFile(asFileName(entry.path), entry.parent)) };
  };

  const merge = (previous: Counted, counted: Counted): boolean => {
    previous.push(...counted);
    return true;
  };

  const expectedMs = (counter.passes * (work.bytes ?? 0)) / BYTES_PER_MS;
  return { progress, expectedMs, countEach: pool.define({ name: 'operands', run, merge }) };
}
