import { chmodSync, rmdirSync, unlinkSync } from 'node:fs';
import { systemPath, UsageError } from '@tools/core/io';
import { rootOf } from '@tools/core/path';
import { readNames } from '@tools/core/walk';
import type { Candidate } from '../gather/candidate.ts';
import { compileFormat } from '../print/format.ts';
import { compileExec } from './exec.ts';
import { bare, type Primaries, type Primary, type PrimaryCall } from './primary.ts';

/** An action takes the place of the printing that would otherwise be done. It is true unless it says otherwise. */
function action(takes: Primary['takes'], prepare: (use: PrimaryCall) => (file: Candidate) => unknown): Primary {
  return {
    takes,
    build(use) {
      use.plan.hasAction = true;
      const act = prepare(use);
      return (file) => act(file) !== false;
    },
  };
}

function prepareDelete({ plan }: PrimaryCall): (file: Candidate) => boolean {
  if (plan.follow === 'always') throw new UsageError('-delete: cannot be used with -L, since it never follows a link');
  plan.contentsFirst = true;
  plan.deletes = true;
  const { platform } = plan.context;
  return (file) => {
    // The current directory is spared, be it `.` or `D:`.
    if (file.path === '.' || (file.path.endsWith(':') && file.path === rootOf(file.path, platform))) return true;
    try {
      if (platform === 'win32' && isReadOnlyAndEmpty(file)) chmodSync(systemPath(file.path), 0o777);
      (file.type === 'directory' ? rmdirSync : unlinkSync)(systemPath(file.path));
      return true;
    } catch (error) {
      plan.context.report(file.path, error);
      return false;
    }
  };
}

/** Node 20 clears Windows's read-only mark to remove a file, but not to remove a directory. */
function isReadOnlyAndEmpty(file: Candidate): boolean {
  return file.type === 'directory' && (file.info.mode & 0o200) === 0 && readNames(file.path).length === 0;
}

export const ACTIONS: Primaries = {
  '-print': action(
    'nothing',
    ({ plan }) =>
      (file) =>
        plan.print(file, '\n'),
  ),
  '-print0': action(
    'nothing',
    ({ plan }) =>
      (file) =>
        plan.print(file, '\0'),
  ),
  '-printf': action('value', ({ value, plan }) => {
    plan.formats = true;
    const format = compileFormat(value, plan);
    return (file) => plan.context.stdout.write(format(file));
  }),
  '-exec': action('command', ({ values, plan }) => compileExec(values, plan)),
  '-delete': action('nothing', prepareDelete),
  '-prune': bare(() => (file) => {
    file.isPruned = true;
    return true;
  }),
  '-quit': bare(({ plan }) => () => {
    plan.hasQuit = true;
    return true;
  }),
};
