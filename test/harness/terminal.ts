import { type Invocation, IS_LINUX, invoke, runScript } from './invoke.ts';

/** Whether tests can run a command on a pseudo-terminal, which needs util-linux's `script` program. */
export const HAS_TERMINAL: boolean = IS_LINUX && (await invoke(['script', '--version'], {})).status === 0;

/** Runs a shell command on a pseudo-terminal, and returns what it printed there, with CRLF converted to LF. */
export async function runOnTerminal(command: string, invocation: Invocation = {}): Promise<string> {
  const env = { ...invocation.env, SHELL: '/bin/bash', COMMAND: command };
  const { stdout } = await runScript('script -qec "$COMMAND" /dev/null', { ...invocation, env });
  return stdout.replaceAll('\r\n', '\n');
}
