/** Runs commands in the directory of benchmark inputs, with a fixed set of environment variables. */
import { join } from 'node:path';
import { execaSync } from 'execa';
import { INPUT_DIRECTORY } from './directory.ts';
import { PATHS, type Toolset } from './rivals.ts';

interface RunOptions {
  /** Which programs to put on PATH: the system's (the default), the newest GNU releases, or the non-GNU peers. */
  readonly toolset?: Toolset;
  /** The working directory, relative to the directory of benchmark inputs. */
  readonly directory?: string;
}

/** Runs a program and returns its standard output. Throws if the program fails. */
export function run(
  [program = '', ...args]: readonly string[],
  { toolset = 'system', directory = '' }: RunOptions,
): string {
  const { stdout, stderr, failed, exitCode, code, signal } = execaSync(program, args, {
    cwd: join(INPUT_DIRECTORY, directory),
    // Inherit no environment variables, because some, such as NODE_EXTRA_CA_CERTS, slow down Node's start-up.
    env: { PATH: PATHS[toolset], LANG: 'C.UTF-8' },
    extendEnv: false,
    stdin: 'ignore',
    reject: false,
  });
  if (failed) throw new Error(`${args.at(-1)}: ${stderr.split('\n')[0] || `failed (${exitCode ?? code ?? signal})`}`);
  return stdout;
}

/**
 * Returns the arguments that run `command` in bash. `pipefail` is set so that a command that crashes early in a
 * pipeline counts as a failure, not as a fast run.
 */
export function inShell(command: string): string[] {
  return ['bash', '--norc', '-o', 'pipefail', '-c', command];
}

export function quote(word: string): string {
  return `'${word.replaceAll("'", "'\\''")}'`;
}

/** Runs a shell command and returns its standard output, or undefined if the command fails. */
export function outputOf(command: string, toolset: Toolset = 'system'): string | undefined {
  try {
    return run(inShell(command), { toolset });
  } catch {
    return undefined;
  }
}
