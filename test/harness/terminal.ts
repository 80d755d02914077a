import { type Invocation, IS_LINUX, invoke, runScript } from './invoke.ts';

/** util-linux's `script` gives a command a terminal. */
export const HAS_TERMINAL: boolean = IS_LINUX && (await invoke(['script', '--version'], {})).status === 0;

/** What a shell command sends to its terminal. */
export async function runOnTerminal(command: string, invocation: Invocation = {}): Promise<string> {
  const env = { ...invocation.env, SHELL: '/bin/bash', COMMAND: command };
  const { stdout } = await runScript('script -qec "$COMMAND" /dev/null', { ...invocation, env });
  return stdout.replaceAll('\r\n', '\n');
}
