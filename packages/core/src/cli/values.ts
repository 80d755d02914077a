import type { ByteString } from '../io/bytes.ts';
import { UsageError } from '../io/errors.ts';
import { quoteValue } from '../text/quote.ts';

export function badValue(flag: string, value: ByteString, expected: string): UsageError {
  return new UsageError(`${flag}: ${quoteValue(value)} is not ${expected}`);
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

export function parseChoice<Choice extends string>(
  flag: string,
  word: ByteString,
  choices: readonly Choice[],
  synonyms?: Readonly<Record<string, string>>,
): Choice {
  const choice = matchChoice(word, choices, synonyms);
  if (choice === undefined) throw badValue(flag, word, `one of ${choices.join(', ')}`);
  return choice;
}

/** A comma-separated list of choices. */
export function parseChoices<Choice extends string>(
  flag: string,
  list: ByteString,
  choices: readonly Choice[],
): Choice[] {
  return list.split(',').map((word) => parseChoice(flag, word.trim().toLowerCase(), choices));
}

export function parseCount(flag: string, digits: ByteString, least = 0): number {
  if (/^\s*\+?\d+$/.test(digits) && Number(digits) >= least) return Number(digits);
  throw badValue(flag, digits, least === 0 ? 'a whole number' : `a whole number from ${least} up`);
}
