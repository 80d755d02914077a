import type { ByteString } from '@tools/core/bytes';
import { UsageError } from '@tools/core/io';
import type { Candidate } from '../gather/candidate.ts';
import type { Plan, Predicate } from '../plan.ts';
import { confirm } from '../spawn/confirm.ts';
import { execute, findLauncher } from '../spawn/execute.ts';
import type { Launcher } from '../spawn/launcher.ts';
import {
  type CommandLocation,
  checkSearchPath,
  fromCurrentDirectory,
  fromParentDirectory,
} from '../spawn/working-directory.ts';
import type { PrimaryCall } from './primary.ts';

export interface ExecOptions {
  /** True for `-execdir` and `-okdir`, which run the command in the directory that contains the file. */
  readonly inDirectory?: boolean;
  /** True for `-ok` and `-okdir`, which ask the user before each command. */
  readonly asks?: boolean;
}

interface Command extends ExecOptions {
  readonly words: readonly ByteString[];
  locationOf(file: Candidate): CommandLocation;
}

/** A command line for `-exec ... {} +` that is still collecting paths and has not run yet. */
interface PendingCommand {
  readonly launcher: Launcher;
  readonly args: ByteString[];
  spaceLeft: number;
  hasFiles: boolean;
}

/**
 * Compiles `-exec`, `-execdir`, `-ok` or `-okdir`. `COMMAND ;` runs once per file and is true if the command succeeds.
 * `COMMAND {} +` collects paths, runs the command on many at once, and is always true.
 */
export function compileExec({ name, values, plan }: PrimaryCall, options: ExecOptions): Predicate {
  const words = values.slice(0, -1);
  if (words.length === 0) throw new UsageError(`${name}: needs a command`);
  if (options.inDirectory) checkSearchPath(name, plan.context);
  plan.changesFiles = true;
  plan.prompts ||= options.asks === true;
  const locate = options.inDirectory ? fromParentDirectory : fromCurrentDirectory;
  const command: Command = { ...options, words, locationOf: ({ path }) => locate(path, plan.context.platform) };
  if (values.at(-1) === ';') return forEachFile(command, plan);
  if (words.at(-1) !== '{}' || words.slice(0, -1).some((word) => word.includes('{}'))) {
    throw new UsageError(
      `${name}: a command that ends in '+' must contain '{}' only once, as a separate argument just before the '+'`,
    );
  }
  return inBatches(command, plan);
}

function forEachFile({ words: [program = '', ...args], locationOf, asks }: Command, plan: Plan): Predicate {
  let last: Launcher | undefined;
  return (file) => {
    if (asks && !confirm(program, file.path, plan)) return false;
    const { directory, path } = locationOf(file);
    const name = program.split('{}').join(path);
    // Reuse the previous launcher if possible, because creating one on Windows searches PATH.
    const launcher =
      last?.program === name && last.directory === directory ? last : findLauncher(name, directory, plan);
    last = launcher;
    const filled = args.map((word) => word.replaceAll('{}', () => launcher.argumentFor(path)));
    return execute(launcher, filled, plan, asks);
  };
}

/** Returns the predicate for `COMMAND {} +`. It collects paths, and runs the command when the command line is full. */
function inBatches({ words, locationOf, inDirectory }: Command, plan: Plan): Predicate {
  const fixed = words.slice(0, -1);
  let pending: PendingCommand | undefined;
  const flush = (): void => {
    if (pending?.hasFiles && !execute(pending.launcher, pending.args, plan)) plan.context.raiseStatus(1);
    pending = undefined;
  };
  const startCommand = (
    [program = '', ...args]: readonly ByteString[],
    directory: ByteString | undefined,
  ): PendingCommand => {
    const launcher = findLauncher(program, directory, plan);
    const spaceLeft = args.reduce((left, word) => left - launcher.sizeOf(word), launcher.maxArgumentsSize);
    return { launcher, args, spaceLeft, hasFiles: false };
  };
  // For `-execdir`, run the pending command as soon as the search leaves its directory, because a later action may
  // rename that directory. As in GNU find, each starting point also begins a new command.
  const flushOnLeaving = (file: Candidate): void => {
    if (pending && (file.depth === 0 || locationOf(file).directory !== pending.launcher.directory)) flush();
  };
  if (inDirectory) plan.observers.push(flushOnLeaving);
  plan.finalizers.push(flush);
  return (file) => {
    const { directory, path } = locationOf(file);
    if (pending?.hasFiles && pending.launcher.sizeOf(path) > pending.spaceLeft) flush();
    // `-exec {} +` names no program, so the first path on each command line is run as the program.
    const isProgram = !pending && fixed.length === 0;
    pending ??= startCommand(isProgram ? [path] : fixed, directory);
    if (!isProgram) pending.args.push(pending.launcher.argumentFor(path));
    pending.spaceLeft -= pending.launcher.sizeOf(path);
    pending.hasFiles = true;
    return true;
  };
}
