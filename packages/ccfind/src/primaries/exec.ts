import { type ByteString, Failure, isValidUtf8, reasonFor, toText, UsageError } from '@tools/core/io';
import type { Plan, Predicate } from '../plan.ts';

/** Bytes of arguments in one command: well within what the systems allow, leaving room for the environment. */
const [UNIX_BATCH, WINDOWS_BATCH] = [128 * 1024, 30_000];
/** Each argument also costs a NUL and a pointer, or quotes and a space. */
const ARGUMENT_OVERHEAD = 9;

/** `COMMAND ;` runs for each file, and is true if it succeeds. `COMMAND {} +` runs for many at once. */
export function compileExec(words: readonly ByteString[], plan: Plan): Predicate {
  const command = words.slice(0, -1);
  if (command.length === 0) throw new UsageError('-exec: needs a command');
  if (words.at(-1) === ';') {
    return ({ path }) =>
      canPass(path, plan) &&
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
    if (canPass(path, plan)) batch.push(path);
    size += sizeOf(path);
    return true;
  };
}

/** Node would change the bytes of such a name, and the command would then act on another file. */
function canPass(path: ByteString, { context }: Plan): boolean {
  const isText = isValidUtf8(path);
  if (!isText)
    context.report(
      path,
      new Failure('a name that is not UTF-8 cannot be passed to a command; use -print0 and xargs -0'),
    );
  return isText;
}

/** Never through a shell. */
function execute([program = '', ...args]: readonly ByteString[], { context }: Plan): boolean {
  context.stdout.flush();
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  const { status, signal, error } = spawnSync(toText(program), args.map(toText), {
    stdio: [...context.host.descriptors],
  });
  if (error) context.warn(`${context.quote(program)}: ${reasonFor(error)}`);
  if (signal) context.warn(`${context.quote(program)}: ended by ${signal}`);
  return status === 0;
}
