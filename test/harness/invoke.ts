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
  /** Root may read everything, so a run that must be refused something gives root up. */
  readonly unprivileged?: boolean;
}

/** The tool whose directory the tests run from. */
export const TOOL: string = basename(process.cwd());

export const IS_UNIX: boolean = process.platform !== 'win32';
export const IS_LINUX: boolean = process.platform === 'linux';

const NOBODY = 65_534;
const IS_ROOT = process.getuid?.() === 0;

/** Nothing of the developer's own locale, colours or time zone may reach a test. */
export const TEST_ENV: Readonly<Record<string, string>> = {
  PATH: process.env.PATH ?? '',
  LANG: 'C.UTF-8',
  TZ: 'UTC',
  TERM: 'xterm',
  ...(process.env.BIN_COVERAGE && { NODE_V8_COVERAGE: process.env.BIN_COVERAGE }),
};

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
  // The system would not start it, so there is no output, and the error has the reason.
  if (result.stdout === undefined) throw result;
  return { stdout: notate(result.stdout), stderr: notate(result.stderr), status: result.exitCode };
}

/** Runs the built bin of the tool under test. */
export function runTool(args: readonly string[], invocation: Invocation = {}): Promise<Outcome> {
  return runBin(TOOL, args, invocation);
}

export function runBin(tool: string, args: readonly string[], invocation: Invocation = {}): Promise<Outcome> {
  if (!(invocation.unprivileged && IS_ROOT)) return invoke([process.execPath, binOf(tool), ...args], invocation);
  // Root's checkout may be closed to others.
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

/** What a run that went well looks like. */
export function success(stdout: string): Outcome {
  return { stdout, stderr: '', status: 0 };
}

/** Node can only pass arguments that are UTF-8. */
function throughBash(command: readonly string[]): string[] {
  const words = command.map((word) => `$'${bytesOf(word).toString('hex').replace(/../g, '\\x$&')}'`);
  return ['bash', '--norc', '-c', `exec ${words.join(' ')}`];
}
