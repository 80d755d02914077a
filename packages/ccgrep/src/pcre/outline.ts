/**
 * Analyses a -P pattern so that ccgrep can skip searches that cannot succeed. PCRE has such optimisations built in, but
 * V8 does not.
 *
 *   outlineOf    Gives a POSIX approximation (the outline), used to find candidate lines quickly.
 *   relax        Gives a looser pattern that runs in linear time, used to skip ahead within a line.
 *   lastLiteral  Gives a character that every match contains, used to reject a line at once.
 */
import { escapeCharacter, type RegexNode } from '@tools/core/pattern';
import { END, START } from './atoms.ts';
import { childrenOf, contains, itemsOf, type Node, nodesIn, type SetNode } from './syntax.ts';

/**
 * Replaces a PCRE condition that POSIX syntax cannot express. The kind of assertion does not matter: any assertion
 * tells the prefilter that its hits must be confirmed by the real pattern.
 */
const CONDITION: RegexNode = { kind: 'assert', at: 'word-boundary' };
/** A placeholder for unknown text. In `(a)b\1c` it replaces `\1`, so that the prefilter does not search for `abc`. */
const GAP: RegexNode = { kind: 'backreference', group: 0 };

/**
 * Approximates a PCRE syntax tree with a POSIX one, which is analysed but never run. Any text that the result requires
 * is also required by the real pattern, so a prefilter can be built from it. Repeats and branches are kept, so that
 * backtracking can be estimated.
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
 * Converts a character set to a POSIX node. A case-insensitive `a` becomes `[aA]` rather than `a|A`, because the
 * WebAssembly search can treat `[aA]` as one literal instead of two.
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
 * match might start. Returns undefined if the pattern has a back-reference, `\G` or `(*SKIP)`.
 *
 * A pattern with a repeated group, such as `(a+)+`, also gives undefined. This is deliberate: its runaway backtracking
 * should end in an error, as in GNU grep.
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
