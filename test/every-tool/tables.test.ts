/** Checks that every flag, expression keyword and format directive of a tool is used by at least one golden case. */
import { expect, test } from 'vitest';
import { allFlags } from '../../packages/core/src/cli/flag-rows.ts';
import { getopt } from '../../packages/core/src/cli/getopt.ts';
import { UsageError } from '../../packages/core/src/io/errors.ts';
import { readGoldenFiles } from '../harness/golden.ts';
import { TOOL } from '../harness/invoke.ts';
import { splitArguments } from '../harness/notation.ts';

const { command } = await import(`../../packages/${TOOL}/src/flags.ts`);
const commandLines = readGoldenFiles(TOOL).flatMap(({ ourArgs, cases }) =>
  cases.map(({ args = '', status, stdout }) => ({
    words: [...ourArgs, ...splitArguments(String(args))],
    isRefused: Boolean(status) && !stdout,
  })),
);
const accepted = commandLines.filter(({ isRefused }) => !isRefused).map(({ words }) => words);

/**
 * Returns the names of the flags used in a command line, or an empty list if it does not parse.
 *
 * The parser does not report which flag it saw: `-t` is reported as the option `sort`. So each flag is redefined here
 * to set an option named after itself, such as `flag t`.
 */
function flagsIn(words) {
  const rows = allFlags(command).map((row) => ({
    ...row,
    flag: { ...row.flag, unsupported: undefined, sets: { [`flag ${row.name}`]: '' } },
  }));
  try {
    const { optionsInOrder } = getopt(command.rewrite?.(words, () => undefined) ?? words, rows);
    return optionsInOrder.flatMap(({ name }) => name.split('flag ')[1] ?? []);
  } catch (error) {
    if (error instanceof UsageError) return [];
    throw error;
  }
}

// Each flag needs a golden case in which the command works. For a flag marked `unsupported`, a case that fails is
// enough. Flags under the "General" heading are exempt, because conventions.test.ts tests them.
test('every flag has a case', () => {
  const [working, any] = [accepted, commandLines.map(({ words }) => words)].map((lines) => lines.flatMap(flagsIn));
  const untested = allFlags(command).filter(
    ({ name, flag, group }) => group.heading !== 'General' && !(flag.unsupported ? any : working).includes(name),
  );
  expect(untested.map(({ name }) => name)).toEqual([]);
});

test.runIf(command.keywords)('every word of an expression has a case', () => {
  expect(Object.keys(command.keywords).filter((word) => !accepted.flat().includes(word))).toEqual([]);
});

const formats = (command.glossaries ?? []).filter(({ heading }) => heading.includes('FORMAT'));

test.runIf(formats.length > 0).each(formats)('every directive has a case: $heading', ({ heading, rows }) => {
  const isForFileSystems = (words) => flagsIn(words).includes('file-system');
  const text = accepted.filter((words) => isForFileSystems(words) === heading.endsWith('with -f')).join(' ');
  const names = rows.flatMap(([term]) => /^%(?:[ABCT](?=k)|.+)/.exec(term)?.[0].slice(1) ?? []);
  expect(names.filter((name) => !new RegExp(`%[-+ #\\d.]*${name}`).test(text))).toEqual([]);
});
