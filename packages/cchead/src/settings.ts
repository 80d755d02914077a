import type { ByteString } from '@tools/core/bytes';
import { type Headers, parseAmount, type SignedAmount } from '@tools/core/head-tail';
import type { Arguments } from './flags.ts';

export interface Settings {
  readonly operands: readonly ByteString[];
  readonly amount: SignedAmount;
  readonly headers: Headers;
}

export function toSettings({ options, operands }: Arguments): Settings {
  return { operands, amount: parseAmount(options), headers: options.headers ?? 'auto' };
}
