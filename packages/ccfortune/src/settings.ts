import type { ByteString } from '@tools/core/bytes';
import { badValue, parseEncoding } from '@tools/core/cli';
import { type Encoding, UsageError } from '@tools/core/io';
import { readRegex, toRegExp } from '@tools/core/pattern';
import type { Arguments } from './flags.ts';

export interface Settings {
  readonly operands: readonly ByteString[];
  /** The pattern of `-m`. If it is set, every matching entry is printed instead of one random entry. */
  readonly pattern: RegExp | undefined;
  /** The value of `--seed`, with leading zeros removed so that `007` and `7` pick the same entry. */
  readonly seed: string | undefined;
  readonly encoding: Encoding;
}

export function toSettings({ options, operands }: Arguments): Settings {
  const { match, seed, 'ignore-case': ignoreCase = false } = options;
  if (ignoreCase && match === undefined) throw new UsageError('-i: needs -m');
  if (seed !== undefined && !/^-?\d+$/.test(seed)) throw badValue('--seed', seed, 'a whole number');
  const syntax = match === undefined ? undefined : readRegex(match, { dialect: 'extended', utf8: true });
  return {
    operands,
    pattern: syntax && toRegExp(syntax, { utf8: true, ignoreCase }),
    seed: seed && String(BigInt(seed)),
    encoding: parseEncoding(options.encoding) ?? 'auto',
  };
}
