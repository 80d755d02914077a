/** What can be said of a pattern's matches without running it. It spares V8 the searches that PCRE would not make. */
import type { RegexNode } from '@tools/core/pattern';
import { childrenOf, type Node, nodesIn, type SetNode } from './syntax.ts';

/** Keeps the prefilter from being taken for exact. */
const CONDITION: RegexNode = { kind: 'assert', at: 'edge' };
/** Keeps it from joining what is on either side. */
const GAP: RegexNode = { kind: 'reference', group: 0 };

/** A POSIX expression that needs no more of a line than the pattern does, and has as many ways to match. */
export function outlineOf(node: Node): RegexNode {
  const items = childrenOf(node).map(outlineOf);
  const [item = CONDITION] = items;
  switch (node.kind) {
    case 'set':
      return outlineOfSet(node);
    case 'sequence':
    case 'choice':
      return { kind: node.kind, items };
    case 'repeat':
      return { kind: 'repeat', item, min: node.min, max: node.max };
    case 'look':
      return {
        kind: 'sequence',
        items: node.isNegated ? [{ kind: 'repeat', item, min: 0, max: 1 }] : [GAP, item, GAP],
      };
    case 'reference':
      return GAP;
    case 'keep':
      return { kind: 'sequence', items };
    default:
      return { kind: 'sequence', items: [...items, CONDITION] };
  }
}

/** A letter's ASCII cases stay one set, which is one needle. */
function outlineOfSet({ members, isNegated, chars }: SetNode): RegexNode {
  if (!chars) return { kind: 'set', members, isNegated };
  const ascii = chars.filter((char) => char < '\x80');
  const items = chars
    .filter((char) => ascii.length < 2 || char >= '\x80')
    .map((char): RegexNode => ({ kind: 'char', char }));
  if (ascii.length > 1) items.unshift({ kind: 'set', members: ascii.join(''), isNegated });
  return items.length > 1 ? { kind: 'choice', items, isTrie: true } : (items[0] as RegexNode);
}

/** For a pattern that may backtrack without end, the cases of the last literal that every match takes. */
export function lastLiteral(root: Node): readonly string[] | undefined {
  const lastIn = (node: Node): readonly string[] | undefined => {
    if (node.kind === 'set') return node.chars;
    if (node.kind === 'choice' || node.kind === 'look' || (node.kind === 'repeat' && node.min === 0)) return undefined;
    return childrenOf(node).map(lastIn).findLast(Boolean);
  };
  return nodesIn(root).some((node) => node.kind === 'repeat' && node.item.kind !== 'set') ? lastIn(root) : undefined;
}
