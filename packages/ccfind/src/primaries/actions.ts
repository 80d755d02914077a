import type { ByteString } from '@tools/core/bytes';
import { changeMode, removeDirectory, removeFile, UsageError } from '@tools/core/io';
import { rootOf } from '@tools/core/path';
import { readNames } from '@tools/core/walk';
import type { Candidate } from '../gather/candidate.ts';
import type { Predicate } from '../plan.ts';
import { compilePrintf } from '../print/format.ts';
import { compileExec } from './exec.ts';
import type { Compiler, Primaries, PrimaryCall } from './primary.ts';

/** An action takes the place of the printing that would otherwise be done. It is true unless it says otherwise. */
function action(prepare: (call: PrimaryCall) => (file: Candidate) => unknown): Compiler {
  return (call) => {
    call.plan.hasAction = true;
    const act = prepare(call);
    return (file) => act(file) !== false;
  };
}

function print(ending: ByteString): Compiler {
  return action(
    ({ plan }) =>
      (file) =>
        plan.printer.file(file, ending),
  );
}

function preparePrintf({ value, plan }: PrimaryCall): (file: Candidate) => void {
  plan.formats = true;
  const format = compilePrintf(value, plan);
  return (file) => plan.context.stdout.write(format(file));
}

function prune(file: Candidate): boolean {
  file.isPruned = true;
  return true;
}

function compileQuit({ plan }: PrimaryCall): Predicate {
  return () => {
    plan.context.stdout.requireTurn();
    plan.hasQuit = true;
    return true;
  };
}

function prepareDelete({ plan }: PrimaryCall): (file: Candidate) => boolean {
  if (plan.follow === 'always') throw new UsageError('-delete: cannot be used with -L, since it never follows a link');
  plan.contentsFirst = true;
  plan.deletes = true;
  plan.changesFiles = true;
  const { platform } = plan.context;
  return (file) => {
    // The current directory is spared, be it `.` or `D:`.
    if (file.path === '.' || (file.path.endsWith(':') && file.path === rootOf(file.path, platform))) return true;
    try {
      if (platform === 'win32' && isReadOnlyAndEmpty(file)) changeMode(file.path, 0o777);
      (file.type === 'directory' ? removeDirectory : removeFile)(file.path);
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
  '-print': { help: 'print the path and a newline', compile: print('\n') },
  '-print0': { help: 'print the path and a NUL', compile: print('\0') },
  '-printf': {
    value: 'FORMAT',
    help: 'print FORMAT, with the directives below and no newline added',
    compile: action(preparePrintf),
  },
  '-exec': {
    value: 'COMMAND ;',
    takesCommand: true,
    help: 'run COMMAND with each {} replaced by the path; ended by {} + instead, run it on many paths at once',
    compile: action(({ values, plan }) => compileExec(values, plan)),
  },
  '-delete': { help: 'remove the file or empty directory; implies -depth', compile: action(prepareDelete) },
  '-prune': { help: 'do not descend into this directory', compile: () => prune },
  '-quit': { help: 'stop the search at once', compile: compileQuit },
};
