/**
 * Decides when a pattern can safely run on V8's backtracking RegExp engine. V8 is usually far faster than the
 * linear-time engine (re2js), but takes exponential time on patterns such as `(0+)+1$`.
 */
import { childrenOf, type RegexNode, someNode } from '@tools/core/pattern';

/** The default backtracking budget: the number of different ways to match that V8 may try at one position in a line. */
const MAX_WAYS = 30_000;
/** V8 is not used for a pattern with more assertions than this, because it takes milliseconds to compile each `\b`. */
const MAX_ASSERTIONS = 500;

/**
 * Returns the longest line length at which a pattern is safe to run by backtracking. Safe means that there are at most
 * about `maxWays` ways to match from each position. Returns Infinity if every length is safe, and -1 if none is.
 */
export function maxSafeLength(node: RegexNode, maxWays: number = MAX_WAYS): number {
  if (countAssertions(node) > MAX_ASSERTIONS) return -1;
  if (waysToMatch(node, Number.POSITIVE_INFINITY) <= maxWays) return Number.POSITIVE_INFINITY;
  // Start from 2048 characters: on longer lines even one unbounded repeat is slow if it fails at every position.
  let length = 2048;
  while (length > 1 && waysToMatch(node, length) > maxWays) length = Math.floor(length * 0.8);
  return length > 1 ? length : -1;
}

/**
 * Returns whether the first match that backtracking finds is also the longest, as POSIX requires. This is true for a
 * sequence of greedy single-character repeats, and for a trie of literals. It is false for `a|ab`, where backtracking
 * stops at `a`.
 */
export function isGreedyLongest(root: RegexNode): boolean {
  return !someNode(root, (node) => {
    if (node.kind === 'alternation') return !node.isTrie;
    return node.kind === 'repeat' && node.item.kind !== 'char' && node.item.kind !== 'set';
  });
}

function countAssertions(node: RegexNode): number {
  return childrenOf(node).reduce((count, child) => count + countAssertions(child), Number(node.kind === 'assert'));
}

/** Returns an upper bound on the number of ways in which a node can match from one position of a line. */
function waysToMatch(node: RegexNode, lineLength: number): number {
  const ways = childrenOf(node).map((child) => waysToMatch(child, lineLength));
  if (node.kind === 'alternation') {
    const isDecided = node.isTrie || startDifferently(node.items);
    return ways.reduce((a, b) => (isDecided ? Math.max(a, b) : a + b)) + Number(node.isTrie ?? 0);
  }
  const product = ways.reduce((a, b) => a * b, 1);
  if (node.kind !== 'repeat') return product;
  const max = Math.min(node.max, Math.max(node.min, lineLength));
  return (max - node.min + 1) * (product === 1 ? 1 : product ** max);
}

/** Returns whether every branch starts with a different literal character, so that at most one branch can match. */
function startDifferently(branches: readonly RegexNode[]): boolean {
  const starts = branches.map((branch) => {
    const [first] = childrenOf(branch);
    return branch.kind === 'sequence' && first?.kind === 'char' ? first.char.toUpperCase().toLowerCase() : undefined;
  });
  return !starts.includes(undefined) && new Set(starts).size === starts.length;
}
