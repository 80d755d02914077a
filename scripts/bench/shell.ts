/** Runs commands among the inputs, in a fixed environment. */
import { join } from 'node:path';
import { execaSync } from 'execa';
import { INPUT_DIRECTORY } from './directory.ts';
import { type Generation, PATHS } from './rivals.ts';

interface Place {
  /** By default, the system's. */
  readonly tools?: Generation;
  /** The input to run in. */
  readonly directory?: string;
}

/** Standard output. A failure is thrown. */
export function run([program = '', ...args]: readonly string[], { tools = 'system', directory = '' }: Place): string {
  const { stdout, stderr, failed, exitCode, code, signal } = execaSync(program, args, {
    cwd: join(INPUT_DIRECTORY, directory),
    // NODE_EXTRA_CA_CERTS, among others, would add to Node's start.
    env: { PATH: PATHS[tools], LANG: 'C.UTF-8' },
    extendEnv: false,
    stdin: 'ignore',
    reject: false,
  });
  if (failed) throw new Error(`${args.at(-1)}: ${stderr.split('\n')[0] || `failed (${exitCode ?? code ?? signal})`}`);
  return stdout;
}

/** With pipefail, so that a command that dies early is not taken for a fast one. */
export function inShell(command: string): string[] {
  return ['bash', '--norc', '-o', 'pipefail', '-c', command];
}

export function quote(word: string): string {
  return `'${word.replaceAll("'", "'\\''")}'`;
}

/** Undefined if the command fails. */
export function outputOf(command: string, tools: Generation = 'system'): string | undefined {
  try {
    return run(inShell(command), { tools });
  } catch {
    return undefined;
  }
}
