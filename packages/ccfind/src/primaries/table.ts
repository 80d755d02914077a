import type { ByteString } from '@tools/core/bytes';
import { ACTIONS } from './actions.ts';
import { INFO_TESTS } from './info-tests.ts';
import { NAME_TESTS } from './name-tests.ts';
import { OPTIONS } from './options.ts';
import type { Primary } from './primary.ts';

export const PRIMARIES: ReadonlyMap<string, Primary> = new Map(
  Object.entries({ ...OPTIONS, ...NAME_TESTS, ...INFO_TESTS, ...ACTIONS }),
);

/** The index just past a word and its values; past the end of the words if they are missing. */
export function endOfPrimary(words: readonly ByteString[], index: number): number {
  const takes = PRIMARIES.get(words[index] ?? '')?.takes;
  if (takes !== 'command') return index + (takes === 'value' ? 2 : 1);
  const last = words.findIndex(
    (word, at) => at > index && (word === ';' || (word === '+' && words[at - 1]?.includes('{}'))),
  );
  return (last < 0 ? words.length : last) + 1;
}
