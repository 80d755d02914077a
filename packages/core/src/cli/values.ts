import type { ByteString } from '../bytes/byte-string.ts';
import { UsageError } from '../io/errors.ts';
import { quoteValue } from '../text/quote.ts';

export function badValue(flag: string, value: ByteString, expected: string, status?: number): UsageError {
  return new UsageError(`${flag}: ${quoteValue(value)} is not ${expected}`, status);
}

/**
 * Returns the choice that `word` names, either exactly or as an unambiguous prefix: `si` matches `size`. Returns
 * undefined if the word is unknown or ambiguous.
 */
export function matchChoice<Choice extends string>(
  word: string,
  choices: readonly Choice[],
  synonyms: Readonly<Record<string, string>> = {},
): Choice | undefined {
  const names = [...choices, ...Object.keys(synonyms)];
  const candidates = names.includes(word) ? [word] : names.filter((name) => name.startsWith(word));
  const meanings = new Set(candidates.map((name) => (synonyms[name] ?? name) as Choice));
  return meanings.size === 1 ? [...meanings][0] : undefined;
}

/** Parses a comma-separated list of choices. Throws a UsageError for an unknown or ambiguous item. */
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

export function parseCount(flag: string, digits: ByteString, min = 0): number {
  if (/^\s*\+?\d+$/.test(digits) && Number(digits) >= min) return Number(digits);
  throw badValue(flag, digits, min === 0 ? 'a whole number' : `a whole number from ${min} up`);
}
