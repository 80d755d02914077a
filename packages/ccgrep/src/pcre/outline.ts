/** What can be said of a pattern's matches without running it. It spares V8 the searches that PCRE would not make. */
import { escapeCharacter, type RegexNode } from '@tools/core/pattern';
import { END, START } from './atoms.ts';
import { childrenOf, holds, itemsOf, type Node, nodesIn, type SetNode } from './syntax.ts';

/** Keeps the prefilter from being taken for exact. */
const CONDITION: RegexNode = { kind: 'assert', at: 'word-boundary' };
/** Keeps it from joining what is on either side. */
const GAP: RegexNode = { kind: 'backreference', group: 0 };

/** A POSIX expression that needs no more of a line than the pattern does, and has as many ways to match. */
export function outlineOf(node: Node): RegexNode {
  const items = childrenOf(node).map(outlineOf);
  const [item = CONDITION] = items;
  switch (node.kind) {
    case 'set':
      return outlineOfSet(node);
    case 'sequence':
    case 'alternation':
      return { kind: node.kind, items };
    case 'repeat':
      return { kind: 'repeat', item, min: node.min, max: node.max };
    case 'look':
      return {
        kind: 'sequence',
        items: node.isNegated ? [{ kind: 'repeat', item, min: 0, max: 1 }] : [GAP, item, GAP],
      };
    case 'backreference':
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
  return items.length > 1 ? { kind: 'alternation', items, isTrie: true } : (items[0] as RegexNode);
}

/**
 * The pattern without its conditions, for the linear engine. One that can backtrack without end has none, since that is to
 * end in an error.
 */
export function relax(root: Node): RegexNode | undefined {
  return hasNestedRepeats(root) || holds(root, 'backreference', 'origin', 'skip') ? undefined : relaxed(root, true);
}

function relaxed(node: Node, isLast: boolean): RegexNode {
  if (node.kind === 'set') return relaxedSet(node);
  if (node === START || node === END) return { kind: 'assert', at: node === START ? 'start' : 'end' };
  if (node.kind === 'repeat') return { kind: 'repeat', item: relaxed(node.item, false), min: node.min, max: node.max };
  if (node.kind === 'alternation')
    return { kind: 'alternation', items: node.items.map((item) => relaxed(item, isLast)) };
  // A look-ahead at the end may as well take its text.
  const isDropped = node.kind === 'look' && (node.isBehind || node.isNegated || !isLast);
  const items = isDropped ? [] : childrenOf(node).flatMap(itemsOf);
  return { kind: 'sequence', items: items.map((item, index) => relaxed(item, isLast && index === items.length - 1)) };
}

/** Exact only in ASCII, since that engine has Unicode tables of its own. */
function relaxedSet({ members, isNegated, chars }: SetNode): RegexNode {
  if (chars?.length === 1) return { kind: 'char', char: chars[0] as string };
  const isLeftOut = new RegExp(`[${isNegated ? '' : '^'}${members}]`, 'u');
  const ascii = Array.from({ length: 0x80 }, (_, code) => String.fromCharCode(code));
  return {
    kind: 'set',
    members: ascii
      .filter((char) => isLeftOut.test(char))
      .map(escapeCharacter)
      .join(''),
    isNegated: true,
  };
}

function hasNestedRepeats(root: Node): boolean {
  return nodesIn(root).some((node) => node.kind === 'repeat' && node.max > 1 && node.item.kind !== 'set');
}

/** For a pattern that may backtrack without end, the cases of the last literal that every match takes. */
export function lastLiteral(root: Node): readonly string[] | undefined {
  const lastIn = (node: Node): readonly string[] | undefined => {
    if (node.kind === 'set') return node.chars;
    if (node.kind === 'alternation' || node.kind === 'look' || (node.kind === 'repeat' && node.min === 0))
      return undefined;
    return childrenOf(node).map(lastIn).findLast(Boolean);
  };
  return hasNestedRepeats(root) ? lastIn(root) : undefined;
}
