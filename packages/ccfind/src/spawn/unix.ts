import { type ByteString, isValidUtf8, toBuffer, toText } from '@tools/core/bytes';
import { closeDescriptor, errorCode, openToRead, rethrowBug } from '@tools/core/io';
import { type ExitResult, type Launcher, notStarted, type Stdio } from './launcher.ts';

/**
 * The maximum size of a command line in bytes. It is well below the system limits, to leave room for the environment.
 */
const MAX_ARGUMENT_BYTES = 120 * 1024;
/** The extra bytes that each argument uses: 1 for its terminating NUL and 8 for its pointer in `argv`. */
const ARGUMENT_OVERHEAD = 9;
/**
 * A shell script that gives a command ccfind's standard input when it runs under `xargs`. `xargs` uses descriptor 0
 * itself, so the real input is passed as descriptor 3. File names are the script's arguments, so the shell never parses
 * them.
 */
const RESTORE_INPUT = 'exec "$0" "$@" <&3 3<&-';
/** A script for `sh -c` that runs its arguments as a command. Used to start a script file that has no `#!` line. */
const RUN_AS_SCRIPT = 'exec "$0" "$@"';

export function unixLauncher(program: ByteString, directory: ByteString | undefined): Launcher {
  const sizeOf = (argument: ByteString): number => argument.length + ARGUMENT_OVERHEAD;
  return {
    program,
    directory,
    maxArgumentsSize: MAX_ARGUMENT_BYTES - sizeOf(program),
    sizeOf,
    argumentFor: (path) => path,
    run(args, stdio) {
      // `spawnSync` throws on an empty program name, so report it as a missing program instead.
      if (program === '') return notStarted('No such file or directory');
      return inDirectory(directory, (cwd) => spawn(toText(program), args, stdio, cwd));
    },
  };
}

/**
 * Runs a program and waits for it to exit. Node would corrupt an argument that is not valid UTF-8, so in that case the
 * arguments are piped as raw bytes to `xargs -0`, which starts the program.
 */
function spawn(program: string, args: readonly ByteString[], stdio: Stdio, cwd: string | undefined): ExitResult {
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  if (args.every(isValidUtf8)) {
    const [words, options] = [args.map(toText), { cwd, stdio: [...stdio] }];
    const result = spawnSync(program, words, options);
    // A script with no `#!` line fails with ENOEXEC on macOS, so retry with the shell. On Linux, Node retries itself.
    const isScript = errorCode(result.error) === 'ENOEXEC';
    return isScript ? spawnSync('/bin/sh', ['-c', RUN_AS_SCRIPT, program, ...words], options) : result;
  }
  const [stdin, stdout, stderr] = stdio;
  const command = stdin === 'ignore' ? [program] : ['/bin/sh', '-c', RESTORE_INPUT, program];
  return spawnSync('xargs', ['-0', '-x', '-n', String(args.length), '--', ...command], {
    cwd,
    input: toBuffer(args.join('\0').concat('\0')),
    stdio: ['pipe', stdout, stderr, stdin],
  });
}

/**
 * Calls `start` with `directory` converted to a `cwd` string for `spawnSync`. A name that is not valid UTF-8 cannot be
 * converted, so the directory is opened and passed as `/proc/self/fd/N`, which works on Linux.
 */
function inDirectory(directory: ByteString | undefined, start: (cwd: string | undefined) => ExitResult): ExitResult {
  if (directory === undefined || isValidUtf8(directory)) return start(directory && toText(directory));
  let fd: number | undefined;
  try {
    fd = openToRead(directory, { blocks: false });
    return start(`/proc/self/fd/${fd}`);
  } catch (error) {
    rethrowBug(error);
    return { error: error as Error };
  } finally {
    if (fd !== undefined) closeDescriptor(fd);
  }
}
