/** What V8's backtracking engine can be trusted with. It is far faster than the linear one, until it is far slower. */
import { childrenOf, type RegexNode, someNode } from '@tools/core/pattern';

/** The most ways to match that backtracking may have to try at one place in a line. */
const MAX_WAYS = 30_000;
/** V8 takes milliseconds to compile each word edge. */
const MAX_ASSERTIONS = 500;

/** The longest line on which backtracking takes a bounded time for each character; -1 if there is none. */
export function maxSafeLength(node: RegexNode, maxWays: number = MAX_WAYS): number {
  if (countAssertions(node) > MAX_ASSERTIONS) return -1;
  if (waysToMatch(node, Number.POSITIVE_INFINITY) <= maxWays) return Number.POSITIVE_INFINITY;
  // Past this length, even one open-ended repeat that fails everywhere is felt.
  let length = 2048;
  while (length > 1 && waysToMatch(node, length) > maxWays) length = Math.floor(length * 0.8);
  return length > 1 ? length : -1;
}

/**
 * Whether the first match that backtracking finds is also the longest, as POSIX wants. So it is for a row of greedy
 * repeats of single characters, and for a trie, but not once one branch can be preferred to a longer one.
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

/** If so, the next character decides between them. */
function startDifferently(branches: readonly RegexNode[]): boolean {
  const starts = branches.map((branch) => {
    const [first] = childrenOf(branch);
    return branch.kind === 'sequence' && first?.kind === 'char' ? first.char.toUpperCase().toLowerCase() : undefined;
  });
  return !starts.includes(undefined) && new Set(starts).size === starts.length;
}
