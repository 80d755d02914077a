import { chmodSync, cpSync } from 'node:fs';
import { basename, delimiter, dirname, join } from 'node:path';
import { execa } from 'execa';
import { binOf, ROOT } from '../../workspaces.ts';
import { withFixture } from './fixture.ts';
import { bytesOf, hasRawBytes, notate } from './notation.ts';

export interface Outcome {
  readonly stdout: string;
  readonly stderr: string;
  readonly status: number | undefined;
}

export interface Invocation {
  readonly cwd?: string;
  readonly stdin?: string | undefined;
  readonly env?: Readonly<Record<string, string>> | undefined;
  /**
   * Runs the command as `nobody` if the tests run as root. Root can read any file, so tests of permission errors need
   * this.
   */
  readonly unprivileged?: boolean;
}

/** The name of the tool under test, taken from the package directory that the tests run in. */
export const TOOL: string = basename(process.cwd());

export const IS_UNIX: boolean = process.platform !== 'win32';
export const IS_LINUX: boolean = process.platform === 'linux';

const NOBODY = 65_534;
const IS_ROOT = process.getuid?.() === 0;

/** The base environment for spawned commands. It keeps the developer's locale, colours and time zone out of tests. */
export const TEST_ENV: Readonly<Record<string, string>> = {
  PATH: process.env.PATH ?? '',
  LANG: 'C.UTF-8',
  TZ: 'UTC',
  TERM: 'xterm',
  ...(process.env.BIN_COVERAGE && { NODE_V8_COVERAGE: process.env.BIN_COVERAGE }),
};

/**
 * Runs a command in `TEST_ENV` and returns its output and exit status. In the arguments, input and output, a byte that
 * is not valid UTF-8 is written as its hexadecimal value, such as «ff» for 0xff.
 */
export async function invoke(
  command: readonly string[],
  { cwd, stdin, env, unprivileged }: Invocation,
): Promise<Outcome> {
  const [file = '', ...args] = command.some(hasRawBytes) ? throughBash(command) : command;
  const result = await execa(file, args, {
    ...(cwd && { cwd }),
    ...(unprivileged && IS_ROOT && { uid: NOBODY, gid: NOBODY }),
    input: bytesOf(stdin ?? ''),
    env: { ...TEST_ENV, ...env },
    extendEnv: false,
    encoding: 'buffer',
    stripFinalNewline: false,
    reject: false,
    timeout: 50_000,
  });
  // There is no stdout if the process could not be spawned. execa's result is then an error that gives the reason.
  if (result.stdout === undefined) throw result;
  return { stdout: notate(result.stdout), stderr: notate(result.stderr), status: result.exitCode };
}

/** Runs the built bin of the tool under test. */
export function runTool(args: readonly string[], invocation: Invocation = {}): Promise<Outcome> {
  return runBin(TOOL, args, invocation);
}

export function runBin(tool: string, args: readonly string[], invocation: Invocation = {}): Promise<Outcome> {
  if (!(invocation.unprivileged && IS_ROOT)) return invoke([process.execPath, binOf(tool), ...args], invocation);
  // Run a copy of the bin from a temporary directory, because the user `nobody` may be unable to read root's checkout.
  return withFixture({}, (root) => {
    const copy = join(root, tool, 'dist');
    cpSync(dirname(binOf(tool)), copy, { recursive: true });
    for (const directory of [copy, dirname(copy)]) chmodSync(directory, 0o755);
    return invoke([process.execPath, join(copy, 'main.cjs'), ...args], invocation);
  });
}

/** Runs a bash script that has the built tools on its PATH. */
export function runScript(script: string, invocation: Invocation = {}): Promise<Outcome> {
  const PATH = [join(ROOT, 'node_modules', '.bin'), TEST_ENV.PATH].join(delimiter);
  return invoke(['bash', '--norc', '-c', script], { ...invocation, env: { PATH, ...invocation.env } });
}

/** Returns the outcome expected of a successful run: the given stdout, no stderr and exit status 0. */
export function success(stdout: string): Outcome {
  return { stdout, stderr: '', status: 0 };
}

/**
 * Wraps a command in bash, with every byte of its arguments escaped as `\xNN`. This allows arguments that are not valid
 * UTF-8, which Node cannot pass directly.
 */
function throughBash(command: readonly string[]): string[] {
  const words = command.map((word) => `$'${bytesOf(word).toString('hex').replace(/../g, '\\x$&')}'`);
  return ['bash', '--norc', '-c', `exec ${words.join(' ')}`];
}
