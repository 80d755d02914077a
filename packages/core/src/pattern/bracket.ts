import { ToolError } from '../io/errors.ts';
import { CHARACTER_CLASSES, escapeCharacter } from './alphabet.ts';
import type { RegexNode } from './syntax.ts';

/** Matches one element of a bracket expression: `[:class:]`, `[.x.]`, `[=x=]` or a single character. */
const ELEMENT = /\[([:.=])(.*?)\1\]|(?!\[[:.=])./suy;

/**
 * Parses a POSIX bracket expression such as `[^a-z]`. `start` is the index just after the `[`, and the returned `end`
 * is the index just after the `]`. A backslash is an ordinary character here. Throws a ToolError on invalid syntax.
 */
export function parseBracket(text: string, start: number, ignoreCase = false): { node: RegexNode; end: number } {
  const isNegated = text[start] === '^';
  const first = start + Number(isNegated);
  let index = first;

  /** Reads the next element: either one character, or a class such as `[:digit:]`, returned as RegExp source. */
  const element = (): { char: string } | { members: string } => {
    ELEMENT.lastIndex = index;
    const [whole, kind, name = ''] = ELEMENT.exec(text) ?? [];
    if (whole === undefined) throw new ToolError("a '[' has no matching ']'");
    index += whole.length;
    if (kind === undefined) return { char: whole };
    const members = kind === ':' ? classNamed(name, ignoreCase) : undefined;
    if (members) return { members };
    if (kind === ':' || [...name].length !== 1)
      throw new ToolError(
        kind === ':'
          ? 'unknown character class name; valid classes include [:alpha:], [:digit:] and [:space:]'
          : `the x in [${kind}x${kind}] must be exactly one character`,
      );
    return { char: name };
  };
  const startsRange = (): boolean => text[index] === '-' && text[index + 1] !== ']';

  let members = '';
  while (index === first || text[index] !== ']') {
    const low = element();
    if (!startsRange()) {
      members += 'char' in low ? escapeCharacter(low.char) : low.members;
      continue;
    }
    index++;
    const high = element();
    const isAscending =
      'char' in low && 'char' in high && (low.char.codePointAt(0) ?? 0) <= (high.char.codePointAt(0) ?? 0);
    if (!isAscending || startsRange())
      throw new ToolError(
        "invalid range in [...]; write ranges from low to high, as in [a-z], and put a literal '-' last",
      );
    members += `${escapeCharacter(low.char)}-${escapeCharacter(high.char)}`;
  }
  if (/^:[^-[]*[^:[-][^-[]*:$/.test(text.slice(first, index)))
    throw new ToolError('a character class needs double brackets: write [[:space:]], not [:space:]');
  return { node: { kind: 'set', members, isNegated }, end: index + 1 };
}

function classNamed(name: string, ignoreCase: boolean): string | undefined {
  return CHARACTER_CLASSES.get(ignoreCase && (name === 'upper' || name === 'lower') ? 'alpha' : name);
}
