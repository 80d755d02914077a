/** A node in the syntax tree of a regular expression. A byte that is not valid text is stored as U+DC00 + byte. */
export type RegexNode =
  | { readonly kind: 'char'; readonly char: string }
  /** A character set. `members` is the RegExp source that goes between `[` and `]`, such as `0-9`. */
  | { readonly kind: 'set'; readonly members: string; readonly isNegated: boolean }
  | { readonly kind: 'assert'; readonly at: Assertion }
  | { readonly kind: 'sequence'; readonly items: readonly RegexNode[] }
  /**
   * Alternatives, as in `a|b`. `isTrie` is set if common prefixes have been factored out, as in `ca(r|t|)`: each branch
   * starts with a different character, and an empty branch comes last.
   */
  | { readonly kind: 'alternation'; readonly items: readonly RegexNode[]; readonly isTrie?: boolean }
  | { readonly kind: 'repeat'; readonly item: RegexNode; readonly min: number; readonly max: number }
  | { readonly kind: 'group'; readonly number: number; readonly item: RegexNode }
  | { readonly kind: 'backreference'; readonly group: number };

export type Assertion =
  | 'start'
  | 'end'
  | 'word-boundary'
  | 'non-word-boundary'
  | 'word-start'
  | 'word-end'
  | 'no-word-before'
  | 'no-word-after';

export const WORD_CHARACTERS = '\\p{Alphabetic}\\p{Nd}_';

export function sequence(...items: RegexNode[]): RegexNode {
  return { kind: 'sequence', items };
}

export function betweenAssertions(before: Assertion, node: RegexNode, after: Assertion): RegexNode {
  return sequence({ kind: 'assert', at: before }, node, { kind: 'assert', at: after });
}

export function childrenOf(node: RegexNode): readonly RegexNode[] {
  if ('items' in node) return node.items;
  return 'item' in node ? [node.item] : [];
}

export function someNode(node: RegexNode, test: (node: RegexNode) => boolean): boolean {
  return test(node) || childrenOf(node).some((child) => someNode(child, test));
}

export function canBeEmpty(node: RegexNode): boolean {
  if (node.kind === 'char' || node.kind === 'set') return false;
  if (node.kind === 'alternation') return node.items.some(canBeEmpty);
  return (node.kind === 'repeat' && node.min === 0) || childrenOf(node).every(canBeEmpty);
}

export function hasBackreference(root: RegexNode): boolean {
  return someNode(root, ({ kind }) => kind === 'backreference');
}
