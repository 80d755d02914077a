/**
 * Runs the commands of `-exec` and related actions on Windows.
 *
 * Batch files, which include every command that npm installs, can only be run by cmd.exe. It treats characters such as
 * `%` and `&` in arguments as syntax, so a file name that it could misinterpret is refused instead of being passed.
 */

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

/**
 * The maximum command line length for an ordinary program. It leaves a margin below CreateProcess's 32,767 characters.
 */
const MAX_PROGRAM_LINE = 30_000;
/**
 * The maximum command line length for cmd.exe. The real limit is 8,191 characters, and it also applies to lines inside
 * a batch file. The margin leaves room for the paths of Node and a script, which npm's batch files add.
 */
const MAX_CMD_LINE = 7000;

/**
 * The characters that are unsafe in a batch file's arguments even when quoted. Escaping `%` is not enough, because a
 * batch file that uses `call` expands it a second time.
 */
const UNSAFE_IN_QUOTES = /[%\r\n]/;
/**
 * The characters that are unsafe if a batch file parses its arguments twice. With `setlocal enabledelayedexpansion`,
 * `!NAME!` is expanded as a variable. With `call`, each `^` is doubled.
 */
const UNSAFE_IF_REREAD = /[%\r\n!^]/;
const REREADS_ARGUMENTS = /enabledelayedexpansion|\bcall\b.*%[*~\d]/i;
/**
 * The characters that are unsafe when the program is cmd.exe itself, as in `-exec cmd /c del {} ;`. Its arguments are
 * passed like those of any other program, so most of them are not quoted.
 */
const UNSAFE_UNQUOTED = /[%\r\n!"&,;<=>^|]/;

const NOT_IN_CURRENT_DIRECTORY = 'NoDefaultCurrentDirectoryInExePath';

export function windowsLauncher(
  program: ByteString,
  directory: ByteString | undefined,
  { env, host }: Pick<Context, 'env' | 'host'>,
): Launcher {
  if (directory && !isValidUtf8(directory))
    throw new ToolError('cannot run a command in a directory whose name is not valid Unicode');
  const cwd = directory && resolvePath(host.cwd(), withoutLongPathPrefix(directory, 'win32'), 'win32');
  const file = locate(program, cwd, env);
  const isBatch = file !== undefined && isBatchFile(file);
  const isCmd = file !== undefined && baseName(file, 'win32').toLowerCase() === 'cmd.exe';
  const usesCmd = isBatch || isCmd;
  const unsafe = usesCmd ? unsafeCharacters(file) : undefined;
  const check = (path: ByteString): void => {
    const [character] = unsafe?.exec(path) ?? [];
    if (character)
      throw new ToolError(
        `not passed to the command, since cmd.exe could treat the ${quoteValue(character)} in this name as a special character`,
      );
  };
  // Check the batch file's own name too. `-exec {} ;` runs each file that is found, so the name may be untrusted.
  if (isBatch) check(cwd && startOfName(program, 'win32') > 0 ? file : program);
  const maxArgumentsSize = (usesCmd ? MAX_CMD_LINE : MAX_PROGRAM_LINE) - sizeOf(file ?? program);
  return {
    program,
    directory,
    maxArgumentsSize,
    sizeOf,
    argumentFor(path) {
      if (!isValidUtf8(path))
        throw new ToolError('cannot pass this file name to the command, since the name is not valid Unicode');
      check(path);
      // Give cmd.exe backslashes, because its built-in commands read `./q` as the path `.` followed by the flag `/q`.
      return isCmd ? path.replaceAll('/', b`\\`) : path;
    },
    run(args, stdio) {
      if (file === undefined) return notStarted('No such file or directory');
      if (args.reduce((size, each) => size + sizeOf(each), 0) > maxArgumentsSize)
        return notStarted('Argument list too long');
      // cmd.exe cannot use a network share (UNC path) as its working directory. It would switch to the Windows
      // directory, where relative paths refer to the wrong files.
      if (usesCmd && (cwd ?? host.cwd()).startsWith('\\\\'))
        return notStarted('cmd.exe cannot run in a directory on a network share; map the share to a drive letter');
      // Unless COMSPEC is an absolute path, cross-spawn could run a cmd.exe planted in the directory being searched.
      if (isBatch && cwd && !isAbsolute(env('COMSPEC') ?? '', 'win32'))
        return notStarted('cannot run a batch file unless the COMSPEC variable is set to the full path of cmd.exe');
      const spawn = isBatch
        ? (require('cross-spawn') as typeof import('cross-spawn')).sync
        : process.getBuiltinModule('node:child_process').spawnSync;
      // Use backslashes in the program's path, because cmd.exe reads a `/` in its own path as the start of a flag.
      return spawn(toText(file).replaceAll('/', '\\'), args.map(toText), {
        stdio: [...stdio],
        ...(cwd && spawnOptionsFor(cwd)),
      });
    },
  };
}

/**
 * Returns the file to run for `program`, or undefined if there is none. A bare name is looked up in PATH before the
 * current directory, and never in the `cwd` of `-execdir`, so that a file being searched cannot replace a real program.
 */
function locate(program: ByteString, cwd: ByteString | undefined, env: Context['env']): ByteString | undefined {
  if (startOfName(program, 'win32') > 0)
    return findProgram(programNames(cwd ? resolvePath(cwd, program, 'win32') : program), ['']);
  const current: ByteString[] = !cwd && env(NOT_IN_CURRENT_DIRECTORY) === undefined ? ['.'] : [];
  return findProgram(programNames(program), [...splitSearchPath(env('PATH'), 'win32'), ...current]);
}

/**
 * Returns the spawn options for running a command in `cwd`, a directory whose files are untrusted. The added
 * environment variable stops Windows from looking for programs there. Without it, an npm batch file could run a planted
 * `node.exe`.
 */
function spawnOptionsFor(cwd: ByteString): { cwd: string; env: NodeJS.ProcessEnv } {
  return { cwd: toText(cwd), env: { ...process.env, [NOT_IN_CURRENT_DIRECTORY]: '1' } };
}

/** Returns a RegExp for the characters that are unsafe in arguments to `file`, which is a batch file or cmd.exe. */
function unsafeCharacters(file: ByteString): RegExp {
  if (!isBatchFile(file)) return UNSAFE_UNQUOTED;
  const text = attempt(() => readFile(file)) ?? '';
  return REREADS_ARGUMENTS.test(text) ? UNSAFE_IF_REREAD : UNSAFE_IN_QUOTES;
}

/**
 * Returns an upper bound on an argument's length on the command line. A quote or backslash counts as 2 characters, and
 * `%` as 8 because of how cross-spawn escapes it. The surrounding quotes and a space add 3.
 */
function sizeOf(argument: ByteString): number {
  return argument.replace(/["\\]/g, '..').replaceAll('%', '........').length + 3;
}
