import { type ByteString, Failure, isValidUtf8, reasonFor, toBuffer, toText, UsageError } from '@tools/core/io';
import type { Plan, Predicate } from '../plan.ts';

/** Bytes of arguments in one command: well within what the systems allow, leaving room for the environment. */
const [UNIX_BATCH, WINDOWS_BATCH] = [120 * 1024, 30_000];
/** Each argument also costs a NUL and a pointer, or quotes and a space. */
const ARGUMENT_OVERHEAD = 9;

/** `COMMAND ;` runs for each file, and is true if it succeeds. `COMMAND {} +` runs for many at once. */
export function compileExec(words: readonly ByteString[], plan: Plan): Predicate {
  const command = words.slice(0, -1);
  if (command.length === 0) throw new UsageError('-exec: needs a command');
  plan.executes = true;
  if (words.at(-1) === ';') {
    return ({ path }) =>
      execute(
        command.map((word) => word.split('{}').join(path)),
        plan,
      );
  }

  const fixed = command.slice(0, -1);
  if (command.at(-1) !== '{}' || fixed.some((word) => word.includes('{}'))) {
    throw new UsageError('-exec: with +, {} must stand once, on its own, at the end');
  }
  const sizeOf = (word: ByteString): number => word.length + ARGUMENT_OVERHEAD;
  const room = fixed.reduce(
    (left, word) => left - sizeOf(word),
    plan.context.platform === 'win32' ? WINDOWS_BATCH : UNIX_BATCH,
  );
  const batch: ByteString[] = [];
  let size = 0;
  const flush = (): void => {
    if (batch.length > 0 && !execute(fixed.concat(batch.splice(0)), plan)) plan.context.status = 1;
    size = 0;
  };
  plan.endings.push(flush);
  return ({ path }) => {
    if (size + sizeOf(path) > room) flush();
    batch.push(path);
    size += sizeOf(path);
    return true;
  };
}

/** Never through a shell. Node would alter arguments that are not UTF-8, so `xargs` passes those on. */
function execute([program = '', ...args]: readonly ByteString[], { context }: Plan): boolean {
  if (!isValidUtf8(program)) throw new Failure('a program whose name is not UTF-8 cannot be run');
  context.stdout.flush();
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  const [stdin, stdout, stderr] = context.host.descriptors;
  const { status, signal, error } = args.every(isValidUtf8)
    ? spawnSync(toText(program), args.map(toText), { stdio: [stdin, stdout, stderr] })
    : spawnSync('xargs', ['-0', '-x', '-n', String(args.length), '--', toText(program)], {
        input: toBuffer(`${args.join('\0')}\0`),
        stdio: ['pipe', stdout, stderr],
      });
  if (error) context.warn(`${context.quote(program)}: ${reasonFor(error)}`);
  if (signal) context.warn(`${context.quote(program)}: ended by ${signal}`);
  return status === 0;
}
