import type { ByteString } from '../bytes/byte-string.ts';
import { UsageError } from '../io/errors.ts';
import { quoteValue } from '../text/quote.ts';

export function badValue(flag: string, value: ByteString, expected: string, status?: number): UsageError {
  return new UsageError(`${flag}: ${quoteValue(value)} is not ${expected}`, status);
}

/** The choice that a word spells, or is the unambiguous start of. */
export function matchChoice<Choice extends string>(
  word: ByteString,
  choices: readonly Choice[],
  synonyms: Readonly<Record<string, string>> = {},
): Choice | undefined {
  const spellings = [...choices, ...Object.keys(synonyms)];
  const candidates = spellings.includes(word) ? [word] : spellings.filter((spelling) => spelling.startsWith(word));
  const meanings = new Set(candidates.map((spelling) => (synonyms[spelling] ?? spelling) as Choice));
  return meanings.size === 1 ? [...meanings][0] : undefined;
}

/** A comma-separated list of choices. */
export function parseChoices<Choice extends string>(
  flag: string,
  list: ByteString,
  choices: readonly Choice[],
  synonyms?: Readonly<Record<string, Choice>>,
): Choice[] {
  return list.split(',').map((word) => {
    const choice = matchChoice(word.trim().toLowerCase(), choices, synonyms);
    if (choice === undefined) throw badValue(flag, word, `one of ${choices.join(', ')}`);
    return choice;
  });
}

export function parseCount(flag: string, digits: ByteString, least = 0): number {
  if (/^\s*\+?\d+$/.test(digits) && Number(digits) >= least) return Number(digits);
  throw badValue(flag, digits, least === 0 ? 'a whole number' : `a whole number from ${least} up`);
}
