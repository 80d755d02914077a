import type { ByteString } from '../bytes/byte-string.ts';
import type { Environment } from '../text/locale.ts';
import type { Arguments } from './arguments.ts';
import type { Command, FlagGroups } from './command.ts';
import { allFlags } from './flag-rows.ts';
import { getopt } from './getopt.ts';

/**
 * Parses a command line into options and operands. If an option is given more than once, the last value wins, unless
 * its flag has `repeats`, in which case all values are collected in an array.
 */
export function parseArguments<Groups extends FlagGroups>(
  command: Command<Groups>,
  argv: readonly ByteString[],
  env: Environment,
): Arguments<Groups> {
  const rows = allFlags(command);
  const { optionsInOrder, operands } = getopt(
    command.rewrite?.(argv, env) ?? argv,
    rows,
    env('POSIXLY_CORRECT') !== undefined,
  );
  const options: Record<string, unknown> = {};
  for (const { name, value } of optionsInOrder) options[name] = value;
  for (const { name, flag } of rows) {
    if (flag.repeats && name in options)
      options[name] = optionsInOrder.flatMap((each) => (each.name === name ? each.value : []));
  }
  return { options, operands, optionsInOrder } as Arguments<Groups>;
}
