import type { Parser } from 'yargs-parser';
// @ts-expect-error: This entry has no types. It is the same parser, without the Node modules that are slow to load.
import parser from 'yargs-parser/browser';
import type { ByteString } from '../io/bytes.ts';
import type { Environment } from '../text/locale.ts';
import { type Arguments, allFlags, type Command, type FlagTable, type Options } from './command.ts';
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
export function parseArguments<Table extends FlagTable>(
  command: Command<Table>,
  argv: readonly ByteString[],
  env: Environment,
): Arguments<Table> {
  const table = allFlags(command);
  const { sequence, operands } = getopt(
    command.rewrite?.(argv, env) ?? argv,
    table,
    env('POSIXLY_CORRECT') !== undefined,
  );
  if (sequence.length === 0) return { options: {}, operands, sequence };

  const spelledOut = sequence.map(({ name, value }) => (value === true ? `--${name}` : `--${name}=${GUARD}${value}`));
  const { _, ...parsed } = (parser as Parser)(spelledOut, { configuration: AS_TYPED });

  const options: Record<string, unknown> = {};
  for (const [name, given] of Object.entries(parsed)) {
    const values = [given].flat().map((value) => (typeof value === 'string' ? value.slice(GUARD.length) : true));
    options[name] = table[name]?.repeats ? values : values.at(-1);
  }
  return { options: options as Options<Table>, operands, sequence };
}
