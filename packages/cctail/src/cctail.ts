import { type Context, inputPaths } from '@tools/core/cli';
import { headerWriter, parseAmount } from '@tools/core/excerpt';
import { UsageError } from '@tools/core/io';
import { printEnd } from './end.ts';
import { type Arguments, toFollowing } from './flags.ts';
import { Follower } from './follower.ts';

export function cctail(args: Arguments, context: Context): void {
  const { options } = args;
  // As in GNU, a later count does not take back a +.
  const isFromStart = args.sequence.some(
    ({ name, value }) => ['lines', 'bytes'].includes(name) && String(value).startsWith('+'),
  );
  const amount = { ...parseAmount(options), sign: isFromStart ? '+' : '' };
  const following = toFollowing(args);
  const paths = inputPaths(args.operands, context);
  const writeHeader = headerWriter(options, paths.length, context);

  if (following) {
    if (following.byName && paths.includes('-')) throw new UsageError('standard input has no name to follow');
    const follower = new Follower(following, writeHeader, context);
    for (const path of paths) follower.add(path, (input) => printEnd(path, input, amount, context));
    if (options.debug) context.warn(`following by polling every ${following.intervalMs / 1000} s`);
    follower.follow();
    return;
  }
  if (options.retry || options.pid) context.warn(`--${options.retry ? 'retry' : 'pid'}: ignored without -f`);
  // As in GNU, asking for nothing opens nothing.
  if (amount.count === 0 && amount.sign !== '+') return;
  for (const path of paths) {
    context.withInput(path, (input) => {
      writeHeader(path);
      printEnd(path, input, amount, context);
    });
  }
}
