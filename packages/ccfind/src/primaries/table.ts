import type { ByteString } from '@tools/core/bytes';
import type { Glossary } from '@tools/core/cli';
import { ACTIONS } from './actions.ts';
import { INFO_TESTS } from './info-tests.ts';
import { NAME_TESTS } from './name-tests.ts';
import { OPTIONS } from './options.ts';
import type { Primaries, Primary } from './primary.ts';
import { PRINT_ACTIONS } from './print-actions.ts';
import { TIME_TESTS } from './time-tests.ts';

const GROUPS: Readonly<Record<string, Primaries>> = {
  'Settings of the search': OPTIONS,
  'Tests of names and types': NAME_TESTS,
  'Tests of attributes (+N means more than N, and -N means less than N)': INFO_TESTS,
  'Tests of times (+N means more than N, and -N means less than N)': TIME_TESTS,
  'Actions that print': PRINT_ACTIONS,
  'Other actions': ACTIONS,
};

export const PRIMARIES: Primaries = Object.assign(Object.create(null), ...Object.values(GROUPS));

export function describePrimaries(): Glossary[] {
  const toRow = ([name, { listedAs = name, value, help }]: [string, Primary]): [string, string] => [
    value ? `${listedAs} ${value}` : listedAs,
    help,
  ];
  return Object.entries(GROUPS).map(([heading, primaries]) => ({
    heading,
    rows: [...new Map(Object.entries(primaries).map(toRow))],
  }));
}

/**
 * Returns the index just past the test or action at `index` and its arguments. In `-name a -print`, index 0 gives 2. If
 * arguments are missing, the result is greater than `words.length`.
 */
export function endOfPrimary(words: readonly ByteString[], index: number): number {
  const { value, commandEnds } = PRIMARIES[words[index] ?? ''] ?? {};
  if (!commandEnds) return index + 1 + (value?.split(' ').length ?? 0);
  const isPlusTerminator = (at: number): boolean =>
    commandEnds.includes('{} +') && words[at] === '+' && /\{\}/.test(words[at - 1] ?? '');
  const last = words.findIndex((word, at) => at > index && (word === ';' || isPlusTerminator(at)));
  return (last < 0 ? words.length : last) + 1;
}

/** Returns true if `word` is a test that reads a `stat` field other than the size. */
export function needsMoreThanSize(word: string): boolean {
  return (Object.hasOwn(INFO_TESTS, word) || Object.hasOwn(TIME_TESTS, word)) && word !== '-size' && word !== '-empty';
}
