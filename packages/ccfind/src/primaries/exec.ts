import type { ByteString } from '@tools/core/bytes';
import { UsageError } from '@tools/core/io';
import type { Candidate } from '../gather/candidate.ts';
import type { Plan, Predicate } from '../plan.ts';
import { confirm } from '../spawn/confirm.ts';
import { execute, findLauncher } from '../spawn/execute.ts';
import type { Launcher } from '../spawn/launcher.ts';
import { checkSearchPath, fromHere, fromItsDirectory, type Place } from '../spawn/place.ts';
import type { PrimaryCall } from './primary.ts';

export interface ExecOptions {
  /** Whether the command runs in the directory that holds the file. */
  readonly inDirectory?: boolean;
  readonly asks?: boolean;
}

interface Command extends ExecOptions {
  readonly words: readonly ByteString[];
  placeOf(file: Candidate): Place;
}

interface Batch {
  readonly launcher: Launcher;
  readonly args: ByteString[];
  room: number;
  hasFiles: boolean;
}

/** `COMMAND ;` runs for each file, and is true if it succeeds. `COMMAND {} +` runs for many at once. */
export function compileExec({ name, values, plan }: PrimaryCall, options: ExecOptions): Predicate {
  const words = values.slice(0, -1);
  if (words.length === 0) throw new UsageError(`${name}: needs a command`);
  if (options.inDirectory) checkSearchPath(name, plan.context);
  plan.changesFiles = true;
  plan.prompts ||= options.asks === true;
  const locate = options.inDirectory ? fromItsDirectory : fromHere;
  const command: Command = { ...options, words, placeOf: ({ path }) => locate(path, plan.context.platform) };
  if (values.at(-1) === ';') return forEachFile(command, plan);
  if (words.at(-1) !== '{}' || words.slice(0, -1).some((word) => word.includes('{}'))) {
    throw new UsageError(`${name}: with +, {} must stand once, on its own, at the end`);
  }
  return inBatches(command, plan);
}

function forEachFile({ words: [program = '', ...args], placeOf, asks }: Command, plan: Plan): Predicate {
  let last: Launcher | undefined;
  return (file) => {
    if (asks && !confirm(program, file.path, plan)) return false;
    const { directory, path } = placeOf(file);
    const name = program.split('{}').join(path);
    // On Windows, finding a program means searching PATH.
    const launcher =
      last?.program === name && last.directory === directory ? last : findLauncher(name, directory, plan);
    last = launcher;
    const filled = args.map((word) => word.replaceAll('{}', () => launcher.argumentFor(path)));
    return execute(launcher, filled, plan, asks);
  };
}

function inBatches({ words, placeOf, inDirectory }: Command, plan: Plan): Predicate {
  const fixed = words.slice(0, -1);
  let batch: Batch | undefined;
  const flush = (): void => {
    if (batch?.hasFiles && !execute(batch.launcher, batch.args, plan)) plan.context.raiseStatus(1);
    batch = undefined;
  };
  const startBatch = ([program = '', ...args]: readonly ByteString[], directory: ByteString | undefined): Batch => {
    const launcher = findLauncher(program, directory, plan);
    const room = args.reduce((left, word) => left - launcher.sizeOf(word), launcher.room);
    return { launcher, args, room, hasFiles: false };
  };
  // It runs as the search leaves the directory, which a later action may rename. As in GNU, operands share no batch.
  const flushOnLeaving = (file: Candidate): void => {
    if (batch && (file.depth === 0 || placeOf(file).directory !== batch.launcher.directory)) flush();
  };
  if (inDirectory) plan.observers.push(flushOnLeaving);
  plan.finalizers.push(flush);
  return (file) => {
    const { directory, path } = placeOf(file);
    if (batch?.hasFiles && batch.launcher.sizeOf(path) > batch.room) flush();
    // With nothing before the {}, the first file is the program.
    const isProgram = !batch && fixed.length === 0;
    batch ??= startBatch(isProgram ? [path] : fixed, directory);
    if (!isProgram) batch.args.push(batch.launcher.argumentFor(path));
    batch.room -= batch.launcher.sizeOf(path);
    batch.hasFiles = true;
    return true;
  };
}
