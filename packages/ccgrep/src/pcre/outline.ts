/**
 * Derives simpler patterns from a -P pattern: an outline for the prefilter, a relaxed form for the linear-time engine,
 * and a required character. They let ccgrep skip hopeless searches that PCRE optimises away but V8 would run.
 */
import { escapeCharacter, type RegexNode } from '@tools/core/pattern';
import { END, START } from './atoms.ts';
import { childrenOf, contains, itemsOf, type Node, nodesIn, type SetNode } from './syntax.ts';

/** A placeholder for a test that the outline cannot express. Any assertion will do: it makes the prefilter inexact. */
const CONDITION: RegexNode = { kind: 'assert', at: 'word-boundary' };
/** A placeholder for unknown text. It stops the prefilter from joining the literals on either side into one. */
const GAP: RegexNode = { kind: 'backreference', group: 0 };

/**
 * Approximates a PCRE syntax tree with a POSIX one, which is analysed but never run. It requires no text that the
 * pattern does not require, so it gives a valid prefilter. It keeps the repeats and branches, so it also gives an
 * estimate of backtracking.
 */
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

/**
 * Converts a character set to a POSIX node. A letter's ASCII cases stay together, as in `[aA]`, so that the literal
 * search needs one needle for them instead of two.
 */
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
 * Returns the pattern without its look-arounds and word boundaries, so that the linear-time engine can find where a
 * match might start. Returns undefined if the pattern has a back-reference, `\G` or `(*SKIP)`. It also does so for a
 * repeated group such as `(a+)+`, because runaway backtracking should end in an error, as in GNU grep.
 */
export function relax(root: Node): RegexNode | undefined {
  return hasNestedRepeats(root) || contains(root, 'backreference', 'search-start', 'skip')
    ? undefined
    : relaxed(root, true);
}

function relaxed(node: Node, isLast: boolean): RegexNode {
  if (node.kind === 'set') return relaxedSet(node);
  if (node === START || node === END) return { kind: 'assert', at: node === START ? 'start' : 'end' };
  if (node.kind === 'repeat') return { kind: 'repeat', item: relaxed(node.item, false), min: node.min, max: node.max };
  if (node.kind === 'alternation')
    return { kind: 'alternation', items: node.items.map((item) => relaxed(item, isLast)) };
  // Drop look-arounds, except a positive look-ahead at the very end, which can be ordinary text: `a(?=b)` gives `ab`.
  const isDropped = node.kind === 'look' && (node.isBehind || node.isNegated || !isLast);
  const items = isDropped ? [] : childrenOf(node).flatMap(itemsOf);
  return { kind: 'sequence', items: items.map((item, index) => relaxed(item, isLast && index === items.length - 1)) };
}

/**
 * Converts a character class for the linear-time engine. The result is exact for ASCII but accepts every non-ASCII
 * character, because re2js's Unicode tables may differ from V8's.
 */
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

/**
 * Returns the last literal character that every match must contain, in each of its cases: `;` for `(\w+\s?)+;`. Returns
 * undefined if there is none, or if the pattern has no repeated group and so does not need this shortcut.
 */
export function lastLiteral(root: Node): readonly string[] | undefined {
  const lastIn = (node: Node): readonly string[] | undefined => {
    if (node.kind === 'set') return node.chars;
    if (node.kind === 'alternation' || node.kind === 'look' || (node.kind === 'repeat' && node.min === 0))
      return undefined;
    return childrenOf(node).map(lastIn).findLast(Boolean);
  };
  return hasNestedRepeats(root) ? lastIn(root) : undefined;
}
