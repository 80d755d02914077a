import { type RegexNode, sequence } from '@tools/core/pattern';
import { casesOf, foldCase } from './cases.ts';

/** The text of a pattern that has no operators. */
export function literalOf(node: RegexNode): string | undefined {
  if (node.kind !== 'sequence') return undefined;
  const chars = node.items.map((item) => (item.kind === 'char' ? item.char : undefined));
  return chars.includes(undefined) ? undefined : chars.join('');
}

/** Words with a shared start share a branch, so that trying them all costs about as much as trying one. */
export function trieOf(words: readonly string[], ignoreCase: boolean): RegexNode {
  return toTrie(
    words.map((word) => [...word].map((char) => (ignoreCase ? sharedCase(char) : char))),
    0,
  );
}

function toTrie(words: readonly string[][], from: number): RegexNode {
  const [first = []] = words;
  let depth = from;
  while (depth < first.length && words.every((word) => word[depth] === first[depth])) depth++;
  const stem: RegexNode = { kind: 'sequence', items: first.slice(from, depth).map((char) => ({ kind: 'char', char })) };

  const branches = new Map<string, string[][]>();
  for (const word of words) {
    const char = word[depth];
    if (char !== undefined) branches.get(char)?.push(word) ?? branches.set(char, [word]);
  }
  if (branches.size === 0) return stem;
  const items = [...branches.values()].map((branch) => toTrie(branch, depth));
  if (words.some(({ length }) => length === depth)) items.push(sequence());
  return sequence(stem, { kind: 'alternation', items, isTrie: true });
}

/** The case that words can share, unless a search for that would miss this one. */
function sharedCase(char: string): string {
  const folded = foldCase(char);
  return folded === char || casesOf(folded).includes(char) ? folded : char;
}
