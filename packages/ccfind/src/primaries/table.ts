import type { ByteString } from '@tools/core/bytes';
import type { Glossary } from '@tools/core/cli';
import { ACTIONS } from './actions.ts';
import { INFO_TESTS } from './info-tests.ts';
import { NAME_TESTS } from './name-tests.ts';
import { OPTIONS } from './options.ts';
import type { Primaries, Primary } from './primary.ts';

const GROUPS: Readonly<Record<string, Primaries>> = {
  'Settings of the search': OPTIONS,
  'Tests of names and types': NAME_TESTS,
  'Tests of attributes (for a number, +N means more than N, and -N less)': INFO_TESTS,
  Actions: ACTIONS,
};

export const PRIMARIES: ReadonlyMap<string, Primary> = new Map(Object.values(GROUPS).flatMap(Object.entries));

export function describePrimaries(): Glossary[] {
  return Object.entries(GROUPS).map(([heading, primaries]) => ({
    heading,
    rows: Object.entries(primaries).map(([name, { value, help }]) => [value ? `${name} ${value}` : name, help]),
  }));
}

/** The index just past a word and its values; past the end of the words if they are missing. */
export function endOfPrimary(words: readonly ByteString[], index: number): number {
  const primary = PRIMARIES.get(words[index] ?? '');
  if (!primary?.takesCommand) return index + (primary?.value ? 2 : 1);
  const last = words.findIndex(
    (word, at) => at > index && (word === ';' || (word === '+' && words[at - 1]?.includes('{}'))),
  );
  return (last < 0 ? words.length : last) + 1;
}
