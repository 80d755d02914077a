import { escapeCharacter } from '@tools/core/pattern';
import { type Alphabet, type CharacterClass, membersOf, range } from './alphabet.ts';
import { posixClass } from './classes.ts';
import { takeCharacter, takeClass } from './escapes.ts';
import type { Flags } from './flags.ts';
import type { Scanner } from './scanner.ts';
import { PatternError, type SetNode, unsupported } from './syntax.ts';

/** Matches `[:name:]`, `[.x.]` or `[=x=]`, starting just after the opening `[`. */
const POSIX_ELEMENT = /([:.=])((?:\\[\\\]]|(?!\[\1|\\[\\\]])[^\]])*?)\1\]/y;
const BLANKS = /[ \t]+/y;

/** Parses a character class, starting just after its `[`. A `]` in first position is a literal, as in `[]a]`. */
export function parseBracket(scanner: Scanner, alphabet: Alphabet, flags: Flags): SetNode {
  if (scanner.peek(POSIX_ELEMENT))
    throw new PatternError('a character class needs double brackets: write [[:space:]], not [:space:]');
  const take = (token: RegExp): boolean => {
    scanner.skip(flags.has('xx') ? BLANKS : undefined);
    return scanner.take(token) !== null;
  };
  const element = (): number | CharacterClass => {
    if (take(/\\/y)) return takeClass(scanner, alphabet) ?? takeCharacter(scanner, alphabet);
    const [char] = scanner.expect(/./suy, "a '[' has no matching ']'");
    const [, kind, name = ''] = (char === '[' && scanner.take(POSIX_ELEMENT)) || [];
    if (kind === undefined) return char.codePointAt(0) as number;
    if (kind !== ':') throw unsupported(`the POSIX syntax [${kind}x${kind}]`, ' with -P');
    return { members: posixClass(name.replace(/^\^/, ''), alphabet, flags.has('i')), isNegated: name.startsWith('^') };
  };
  const rangeFrom = (low: number | CharacterClass): string => {
    const high = element();
    if (typeof low === 'number' && typeof high === 'number' && low <= high) return range(low, high);
    throw new PatternError(
      "invalid range in [...]; write ranges from low to high, as in [a-z], and put a literal '-' last",
    );
  };

  const isNegated = take(/\^/y);
  // Collect characters and ranges apart from classes such as `\p{Lu}`, because `(?i)` does not apply to classes.
  let [written, classes] = ['', ''];
  do {
    const low = element();
    if (take(/-(?!\])/y)) written += rangeFrom(low);
    else if (typeof low === 'number') written += escapeCharacter(String.fromCodePoint(low));
    else classes += membersOf(low);
  } while (!take(/\]/y));
  const otherCases = flags.has('i') ? alphabet.casesOf(written).map(escapeCharacter).join('') : '';
  return alphabet.set({ members: written + otherCases + classes, isNegated });
}
