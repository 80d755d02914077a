import { type ByteString, b } from '@tools/core/bytes';
import { badValue, type Context, parseCount } from '@tools/core/cli';
import { type Headers, parseAmount, type SignedAmount } from '@tools/core/head-tail';
import type { Arguments } from './flags.ts';

export interface Following {
  readonly byName: boolean;
  readonly retries: boolean;
  readonly intervalMs: number;
  readonly pids: readonly number[];
}

export interface Settings {
  readonly operands: readonly ByteString[];
  readonly amount: SignedAmount;
  readonly headers: Headers;
  readonly following: Following | undefined;
  readonly debug: boolean;
}

export function toSettings(args: Arguments, context: Context): Settings {
  const { options, operands, optionsInOrder } = args;
  // As in GNU tail, the last -n or -c wins, but a `+` on an earlier one stays in effect: `-c +3 -n 11` means `-n +11`.
  const isFromStart = optionsInOrder.some(
    ({ name, value }) => ['lines', 'bytes'].includes(name) && String(value).startsWith('+'),
  );
  const amount = { ...parseAmount(options), sign: isFromStart ? '+' : '' };
  const following = toFollowing(args);
  if (!following && (options.retry || options.pid))
    context.warn(`--${options.retry ? 'retry' : 'pid'}: ignored without -f`);
  return { operands, amount, headers: options.headers ?? 'auto', following, debug: options.debug ?? false };
}

function toFollowing({ options }: Arguments): Following | undefined {
  const seconds = options['sleep-interval'] ?? b`0.1`;
  if (!/^\+?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(seconds))
    throw badValue('--sleep-interval', seconds, 'a number of seconds');
  const pids = (options.pid ?? []).map((pid) => parseCount('--pid', pid));
  const retries = options.retry === true || options.missing !== undefined;
  return options.follow && { byName: options.follow === 'name', retries, intervalMs: Number(seconds) * 1000, pids };
}
