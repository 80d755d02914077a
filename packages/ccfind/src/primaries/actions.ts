import { isNotFound } from '@tools/core/io';
import { rootOf } from '@tools/core/path';
import { readNames } from '@tools/core/walk';
import type { Candidate } from '../gather/candidate.ts';
import { compileExec, type ExecOptions } from './exec.ts';
import { action, type Primaries, type Primary, type PrimaryCall } from './primary.ts';
import { changeMode, removeDirectory, removeFile } from './system-calls.ts';

function command(help: string, options: ExecOptions): Primary {
  const commandEnds: Primary['commandEnds'] = options.asks ? [';'] : [';', '{} +'];
  return { value: 'COMMAND ;', commandEnds, help, compile: action((call) => compileExec(call, options)) };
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
    // Skip the current directory without an error, whether written as `.` or as a Windows drive such as `D:`.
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

/**
 * Returns true for an empty read-only directory. On Windows its read-only attribute must be cleared before it can be
 * removed. Node 20 does that automatically for files, but not for directories.
 */
function isReadOnlyAndEmpty(file: Candidate): boolean {
  return file.type === 'directory' && (file.info.mode & 0o200) === 0 && readNames(file.path).length === 0;
}

export const ACTIONS: Primaries = {
  '-exec': command(
    "run COMMAND with each {} replaced by the path; to pass many paths at once, end COMMAND with '{} +' instead of ';'",
    {},
  ),
  '-execdir': command('run COMMAND like -exec, but in the directory of the file, with {} replaced by ./NAME', {
    inDirectory: true,
  }),
  '-ok': command('ask for confirmation on standard input, then run COMMAND on the file like -exec', { asks: true }),
  '-okdir': command('ask for confirmation, then run COMMAND on the file like -execdir', {
    inDirectory: true,
    asks: true,
  }),
  '-delete': { help: 'remove the file or empty directory; implies -depth', compile: action(prepareDelete) },
  '-prune': { help: 'do not descend into this directory', compile: () => prune },
  '-quit': { help: 'stop the search at once', compile: () => quit },
};
