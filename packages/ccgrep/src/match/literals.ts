import { type RegexNode, sequence } from '@tools/core/pattern';
import { casesOf, foldCase } from './case-folding.ts';

/** Returns the text of a pattern that consists only of literal characters, or undefined if it has any operator. */
export function literalOf(node: RegexNode): string | undefined {
  if (node.kind !== 'sequence') return undefined;
  const chars = node.items.map((item) => (item.kind === 'char' ? item.char : undefined));
  return chars.includes(undefined) ? undefined : chars.join('');
}

/**
 * Builds one expression that matches any of the literals, with common prefixes merged: `car` and `cat` give `ca(r|t)`.
 * Trying all the literals then costs about as much as trying one.
 */
export function trieOf(literals: readonly string[], ignoreCase: boolean): RegexNode {
  return toTrie(
    literals.map((literal) => [...literal].map((char) => (ignoreCase ? sharedCase(char) : char))),
    0,
  );
}

function toTrie(literals: readonly string[][], from: number): RegexNode {
  const [first = []] = literals;
  let depth = from;
  while (depth < first.length && literals.every((literal) => literal[depth] === first[depth])) depth++;
  const stem: RegexNode = { kind: 'sequence', items: first.slice(from, depth).map((char) => ({ kind: 'char', char })) };

  const branches = new Map<string, string[][]>();
  for (const literal of literals) {
    const char = literal[depth];
    if (char !== undefined) branches.get(char)?.push(literal) ?? branches.set(char, [literal]);
  }
  if (branches.size === 0) return stem;
  const items = [...branches.values()].map((branch) => toTrie(branch, depth));
  if (literals.some(({ length }) => length === depth)) items.push(sequence());
  return sequence(stem, { kind: 'alternation', items, isTrie: true });
}

/**
 * Folds a character's case, so that `Cat` and `cat` share a trie branch. A few rare letters are left unchanged, because
 * a case-insensitive search for the folded letter would miss them: U+1C80 folds to `в`, but `в` matches only `в` and
 * `В`.
 */
function sharedCase(char: string): string {
  const folded = foldCase(char);
  return folded === char || casesOf(folded).includes(char) ? folded : char;
}
