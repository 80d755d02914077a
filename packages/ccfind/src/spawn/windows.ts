/** Every npm bin is a batch file on Windows. Only cmd.exe can run one, and it reads its command line as syntax. */

import { type ByteString, b, isValidUtf8, toText } from '@tools/core/bytes';
import type { Context } from '@tools/core/cli';
import { attempt, readFile, ToolError } from '@tools/core/io';
import {
  baseName,
  isAbsolute,
  resolvePath,
  splitSearchPath,
  startOfName,
  withoutLongPathPrefix,
} from '@tools/core/path';
import { findProgram } from '@tools/core/stat';
import { quoteValue } from '@tools/core/text';
import { type Launcher, notStarted } from './launcher.ts';
import { isBatchFile, programNames } from './program-names.ts';

/** CreateProcess takes 32,767 characters. */
const MAX_PROGRAM_LINE = 30_000;
/** cmd.exe takes 8,191, and so does each line of a batch file. npm's put the path of Node and of a script before `%*`. */
const MAX_CMD_LINE = 7000;

/** No quoting stops cmd.exe at these for good: a batch file that uses `call` expands `%` once more. */
const UNSAFE_IN_QUOTES = /[%\r\n]/;
/** With delayed expansion a batch file expands `!` too, and with `call` it doubles `^`. */
const UNSAFE_IF_REREAD = /[%\r\n!^]/;
const REREADS_ARGUMENTS = /enabledelayedexpansion|\bcall\b.*%[*~\d]/i;
/** `-exec cmd /c del {} ;` gets its arguments as any program does, mostly without quotes. */
const UNSAFE_BARE = /[%\r\n!"&,;<=>^|]/;

const NOT_IN_CURRENT_DIRECTORY = 'NoDefaultCurrentDirectoryInExePath';

export function windowsLauncher(
  program: ByteString,
  directory: ByteString | undefined,
  { env, host }: Pick<Context, 'env' | 'host'>,
): Launcher {
  if (directory && !isValidUtf8(directory))
    throw new ToolError('no program can start in a directory whose name is not Unicode');
  const cwd = directory && resolvePath(host.cwd(), withoutLongPathPrefix(directory, 'win32'), 'win32');
  const file = locate(program, cwd, env);
  const isBatch = file !== undefined && isBatchFile(file);
  const isCmd = file !== undefined && baseName(file, 'win32').toLowerCase() === 'cmd.exe';
  const usesCmd = isBatch || isCmd;
  const unsafe = usesCmd ? unsafeCharacters(file) : undefined;
  const check = (path: ByteString): void => {
    const [character] = unsafe?.exec(path) ?? [];
    if (character)
      throw new ToolError(`not passed on, since cmd.exe could read its ${quoteValue(character)} as syntax`);
  };
  // With `-exec {} ;` a batch file's own name was found, not typed.
  if (isBatch) check(cwd && startOfName(program, 'win32') > 0 ? file : program);
  const room = (usesCmd ? MAX_CMD_LINE : MAX_PROGRAM_LINE) - sizeOf(file ?? program);
  return {
    program,
    directory,
    room,
    sizeOf,
    argumentFor(path) {
      if (!isValidUtf8(path)) throw new ToolError('a name that is not Unicode cannot be passed to a program');
      check(path);
      // To cmd.exe's own commands, `./q` is `.` and the flag `/q`.
      return isCmd ? path.replaceAll('/', b`\\`) : path;
    },
    run(args, stdio) {
      if (file === undefined) return notStarted('No such file or directory');
      if (args.reduce((size, each) => size + sizeOf(each), 0) > room) return notStarted('Argument list too long');
      // It would go on in the Windows directory, where every relative path means another file.
      if (usesCmd && (cwd ?? host.cwd()).startsWith('\\\\'))
        return notStarted('cmd.exe cannot start in a share; map it to a drive');
      // cross-spawn would look for cmd.exe in the directory that is being searched.
      if (isBatch && cwd && !isAbsolute(env('COMSPEC') ?? '', 'win32'))
        return notStarted('COMSPEC is not the full path of cmd.exe');
      const spawn = isBatch
        ? (require('cross-spawn') as typeof import('cross-spawn')).sync
        : process.getBuiltinModule('node:child_process').spawnSync;
      // cmd.exe would take the / in its own path for the start of a flag.
      return spawn(toText(file).replaceAll('/', '\\'), args.map(toText), {
        stdio: [...stdio],
        ...(cwd && startingIn(cwd)),
      });
    },
  };
}

/** PATH comes first, so that a directory which is only being searched cannot put a program in the place of another. */
function locate(program: ByteString, cwd: ByteString | undefined, env: Context['env']): ByteString | undefined {
  if (startOfName(program, 'win32') > 0)
    return findProgram(programNames(cwd ? resolvePath(cwd, program, 'win32') : program), ['']);
  const current: ByteString[] = !cwd && env(NOT_IN_CURRENT_DIRECTORY) === undefined ? ['.'] : [];
  return findProgram(programNames(program), [...splitSearchPath(env('PATH'), 'win32'), ...current]);
}

/** The command must not take programs from there either, as npm's batch files would when they call `node`. */
function startingIn(cwd: ByteString): { cwd: string; env: NodeJS.ProcessEnv } {
  return { cwd: toText(cwd), env: { ...process.env, [NOT_IN_CURRENT_DIRECTORY]: '1' } };
}

/** For a batch file, or for cmd.exe itself. */
function unsafeCharacters(file: ByteString): RegExp {
  if (!isBatchFile(file)) return UNSAFE_BARE;
  const text = attempt(() => readFile(file)) ?? '';
  return REREADS_ARGUMENTS.test(text) ? UNSAFE_IF_REREAD : UNSAFE_IN_QUOTES;
}

/** With quotes and a space. A quote or a backslash may be doubled, and cross-spawn writes `%` in eight characters. */
function sizeOf(argument: ByteString): number {
  return argument.replace(/["\\]/g, '..').replaceAll('%', '........').length + 3;
}
