import { type ByteString, isValidUtf8 } from '@tools/core/bytes';
import { reasonFor, ToolError } from '@tools/core/io';
import { exists } from '@tools/core/stat';
import type { Plan } from '../plan.ts';
import type { Launcher } from './launcher.ts';
import { unixLauncher } from './unix.ts';
import { windowsLauncher } from './windows.ts';

export function findLauncher(program: ByteString, directory: ByteString | undefined, { context }: Plan): Launcher {
  if (!isValidUtf8(program)) throw new ToolError('a program whose name is not UTF-8 cannot be run');
  return context.platform === 'win32' ? windowsLauncher(program, directory, context) : unixLauncher(program, directory);
}

/** Runs a command, and says whether it succeeded. It gets no input that holds our own answers or list of paths. */
export function execute(launcher: Launcher, args: readonly ByteString[], plan: Plan, wasConfirmed = false): boolean {
  const { context } = plan;
  const { program, directory } = launcher;
  const [stdin, stdout, stderr] = context.host.descriptors;
  plan.outputs.flush();
  const input = wasConfirmed || plan.readsListFromStdin ? 'ignore' : stdin;
  const { status, signal, error } = launcher.run(args, [input, stdout, stderr]);
  // Node has the same error for a missing program as for a directory that it could not enter.
  if (error && directory !== undefined && !exists(directory.concat('/', '.'))) context.report(directory, error);
  else if (error) context.warn(`${context.quote(program)}: ${reasonFor(error)}`);
  if (signal) context.warn(`${context.quote(program)}: ended by ${signal}`);
  return status === 0;
}
