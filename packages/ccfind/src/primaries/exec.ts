import { type ByteString, isValidUtf8 } from '@tools/core/bytes';
import { reasonFor, ToolError, UsageError } from '@tools/core/io';
import type { Plan, Predicate } from '../plan.ts';
import type { Launcher } from '../spawn/launcher.ts';
import { unixLauncher } from '../spawn/unix.ts';
import { windowsLauncher } from '../spawn/windows.ts';

interface Batch {
  readonly launcher: Launcher;
  readonly args: ByteString[];
  room: number;
  hasFiles: boolean;
}

/** `COMMAND ;` runs for each file, and is true if it succeeds. `COMMAND {} +` runs for many at once. */
export function compileExec(words: readonly ByteString[], plan: Plan): Predicate {
  const command = words.slice(0, -1);
  if (command.length === 0) throw new UsageError('-exec: needs a command');
  plan.changesFiles = true;
  return words.at(-1) === ';' ? forEachFile(command, plan) : inBatches(command, plan);
}

function forEachFile(command: readonly ByteString[], plan: Plan): Predicate {
  const [program = '', ...args] = command;
  let last: Launcher | undefined;
  return ({ path }) => {
    const name = program.split('{}').join(path);
    // On Windows, finding a program means searching PATH.
    const launcher = last?.program === name ? last : findLauncher(name, plan);
    last = launcher;
    const filled = args.map((word) => word.replaceAll('{}', () => launcher.argumentFor(path)));
    return execute(launcher, filled, plan);
  };
}

function inBatches(command: readonly ByteString[], plan: Plan): Predicate {
  const fixed = command.slice(0, -1);
  if (command.at(-1) !== '{}' || fixed.some((word) => word.includes('{}'))) {
    throw new UsageError('-exec: with +, {} must stand once, on its own, at the end');
  }
  let batch: Batch | undefined;
  const flush = (): void => {
    if (batch?.hasFiles && !execute(batch.launcher, batch.args, plan)) plan.context.status = 1;
    batch = undefined;
  };
  const startBatch = ([program = '', ...args]: readonly ByteString[]): Batch => {
    const launcher = findLauncher(program, plan);
    const room = args.reduce((left, word) => left - launcher.sizeOf(word), launcher.room);
    return { launcher, args, room, hasFiles: false };
  };
  plan.finalizers.push(flush);
  return ({ path }) => {
    if (batch?.hasFiles && batch.launcher.sizeOf(path) > batch.room) flush();
    // With nothing before the {}, the first file is the program.
    const isProgram = !batch && fixed.length === 0;
    batch ??= startBatch(isProgram ? [path] : fixed);
    if (!isProgram) batch.args.push(batch.launcher.argumentFor(path));
    batch.room -= batch.launcher.sizeOf(path);
    batch.hasFiles = true;
    return true;
  };
}

function findLauncher(program: ByteString, { context }: Plan): Launcher {
  if (!isValidUtf8(program)) throw new ToolError('a program whose name is not UTF-8 cannot be run');
  return context.platform === 'win32' ? windowsLauncher(program, context) : unixLauncher(program);
}

function execute(launcher: Launcher, args: readonly ByteString[], { context }: Plan): boolean {
  context.stdout.flush();
  const { status, signal, error } = launcher.run(args, context.host.descriptors);
  if (error) context.warn(`${context.quote(launcher.program)}: ${reasonFor(error)}`);
  if (signal) context.warn(`${context.quote(launcher.program)}: ended by ${signal}`);
  return status === 0;
}
