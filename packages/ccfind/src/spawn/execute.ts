import { type ByteString, isValidUtf8 } from '@tools/core/bytes';
import { reasonFor, ToolError } from '@tools/core/io';
import { exists } from '@tools/core/stat';
import type { Plan } from '../plan.ts';
import type { Launcher } from './launcher.ts';
import { unixLauncher } from './unix.ts';
import { windowsLauncher } from './windows.ts';

export function findLauncher(program: ByteString, directory: ByteString | undefined, { context }: Plan): Launcher {
  if (!isValidUtf8(program)) throw new ToolError('cannot run a program whose name is not valid UTF-8');
  return context.platform === 'win32' ? windowsLauncher(program, directory, context) : unixLauncher(program, directory);
}

/**
 * Runs a command and returns true if it exits with status 0. The command does not inherit standard input if ccfind is
 * using it, either for the answers to `-ok` (`wasConfirmed`) or for the list of `-files0-from`.
 */
export function execute(launcher: Launcher, args: readonly ByteString[], plan: Plan, wasConfirmed = false): boolean {
  const { context } = plan;
  const { program, directory } = launcher;
  const [stdin, stdout, stderr] = context.host.descriptors;
  plan.outputs.flush();
  const input = wasConfirmed || plan.readsListFromStdin ? 'ignore' : stdin;
  const { status, signal, error } = launcher.run(args, [input, stdout, stderr]);
  // Node's error does not say whether the program was missing or the working directory could not be entered. Check the
  // directory, so that the message names the real cause.
  if (error && directory !== undefined && !exists(directory.concat('/', '.'))) context.report(directory, error);
  else if (error) context.warn(`${context.quote(program)}: ${reasonFor(error)}`);
  if (signal) context.warn(`${context.quote(program)}: killed by signal ${signal}`);
  return status === 0;
}
