import { isNotFound } from '@tools/core/io';
import { rootOf } from '@tools/core/path';
import { readNames } from '@tools/core/walk';
import type { Candidate } from '../gather/candidate.ts';
import { compileExec, type ExecOptions } from './exec.ts';
import { action, type Primaries, type Primary, type PrimaryCall } from './primary.ts';
import { changeMode, removeDirectory, removeFile } from './system-calls.ts';

function command(help: string, options: ExecOptions): Primary {
  const commandEnd = options.asks ? ';' : '; or {} +';
  return { value: 'COMMAND ;', commandEnd, help, compile: action((call) => compileExec(call, options)) };
}

function prune(file: Candidate): boolean {
  file.isPruned = true;
  return true;
}

function quit(file: Candidate): boolean {
  file.endsSearch = true;
  return true;
}

function prepareDelete({ plan }: PrimaryCall): (file: Candidate) => boolean {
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
      if (plan.ignoresRaces && isNotFound(error)) return true;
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
  '-exec': command(
    'run COMMAND with each {} replaced by the path; ended by {} + instead, run it on many paths at once',
    {},
  ),
  '-execdir': command('like -exec, but in the directory that holds the file, with ./NAME for {}', {
    inDirectory: true,
  }),
  '-ok': command('like -exec with ;, but ask first, and read the answer from standard input', { asks: true }),
  '-okdir': command('like -execdir with ;, but ask first', { inDirectory: true, asks: true }),
  '-delete': { help: 'remove the file or empty directory; implies -depth', compile: action(prepareDelete) },
  '-prune': { help: 'do not descend into this directory', compile: () => prune },
  '-quit': { help: 'stop the search at once', compile: () => quit },
};
