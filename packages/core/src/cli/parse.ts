import type { Parser } from 'yargs-parser';
// @ts-expect-error: This entry has no types. It is the same parser, without the Node modules that are slow to load.
import parser from 'yargs-parser/browser';
import type { ByteString } from '../bytes/byte-string.ts';
import type { Environment } from '../text/locale.ts';
import { type Arguments, allFlags, type Command, type FlagGroups } from './command.ts';
import { getopt } from './getopt.ts';

/** Put before each value, or yargs would strip quotes from it. */
const GUARD = ':';

const AS_TYPED = {
  'boolean-negation': false,
  'camel-case-expansion': false,
  'dot-notation': false,
  'parse-numbers': false,
};

/** yargs is not getopt, so it gets the command line with every flag spelled out and the operands set aside. */
export function parseArguments<Groups extends FlagGroups>(
  command: Command<Groups>,
  argv: readonly ByteString[],
  env: Environment,
): Arguments<Groups> {
  const words = command.rewrite?.(argv, env) ?? argv;
  const options: Record<string, unknown> = {};
  if (!words.some((word) => word.startsWith('-')))
    return { options, operands: words, sequence: [] } as Arguments<Groups>;

  const rows = allFlags(command);
  const { sequence, operands } = getopt(words, rows, env('POSIXLY_CORRECT') !== undefined);
  const spelledOut = sequence.map(({ name, value }) => (value === true ? `--${name}` : `--${name}=${GUARD}${value}`));
  const { _, ...parsed } = (parser as Parser)(spelledOut, { configuration: AS_TYPED });
  for (const [name, given] of Object.entries(parsed)) {
    const values = [given].flat().map((value) => (typeof value === 'string' ? value.slice(GUARD.length) : true));
    options[name] = rows.some((row) => row.name === name && row.flag.repeats) ? values : values.at(-1);
  }
  return { options, operands, sequence } as Arguments<Groups>;
}
