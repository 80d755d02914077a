import { type Context, inputPaths } from '@tools/core/cli';
import { headerWriter } from '@tools/core/head-tail';
import { UsageError } from '@tools/core/io';
import { printEnd } from './end.ts';
import { Follower } from './follower.ts';
import type { Settings } from './settings.ts';

export function cctail({ operands, amount, headers, following, debug }: Settings, context: Context): void {
  const paths = inputPaths(operands, context);
  const writeHeader = headerWriter(headers, paths.length, context);

  if (following) {
    if (following.byName && paths.includes('-'))
      throw new UsageError('cannot follow standard input with -F or --follow=name, which need a file name; use -f');
    const follower = new Follower(following, writeHeader, context);
    for (const path of paths) follower.add(path, (input) => printEnd(path, input, amount, context));
    if (debug) context.warn(`checking the followed files for new data every ${following.intervalMs / 1000} s`);
    follower.follow();
    return;
  }
  // Like GNU tail, do not even open the files for `-n 0` or `-c 0`.
  if (amount.count === 0 && amount.sign !== '+') return;
  for (const path of paths) {
    context.withInput(path, (input) => {
      writeHeader(path);
      printEnd(path, input, amount, context);
    });
  }
}
