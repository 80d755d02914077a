/**
 * Handles patterns that need one RegExp for the first position of a search, and another for later positions. There are
 * two cases. `\G` matches only at the first position. A pattern that starts with a repeat, such as `\w+@`, gets an
 * extra check at later positions, so that V8 does not retry it in the middle of a word.
 */
import {
  childrenOf,
  choice,
  contains,
  EMPTY,
  FAIL,
  itemsOf,
  mapChildren,
  type Node,
  negativeLookBehind,
  sequence,
  unsupported,
} from './syntax.ts';

/**
 * Returns two forms of the pattern: one for the position where a search starts, and one for all later positions. The
 * first is undefined if the second works at every position.
 */
export function splitAtStart(root: Node): [atStart: Node | undefined, elsewhere: Node] {
  if (contains(root, 'search-start')) {
    if (!isSearchStartFirst(root))
      throw unsupported('\\G', ' in this position; put it at the start of the pattern, outside any look-behind');
    return [replaceSearchStart(root, EMPTY), replaceSearchStart(root, FAIL)];
  }
  // `withRunsGuarded` is an optimisation that assumes the previous position was tried and failed. That is not true
  // after `(*SKIP)`, which jumps over positions.
  const guarded = contains(root, 'skip') ? root : withRunsGuarded(root);
  return guarded === root ? [undefined, root] : [root, guarded];
}

/**
 * Adds a look-behind before a leading unbounded repeat: `\w+@` becomes `(?<!\w)\w+@`. If no match starts at the
 * beginning of a run of `\w`, none starts inside the run. Without the guard, V8 tries every position and takes
 * quadratic time.
 */
function withRunsGuarded(node: Node): Node {
  const [first = EMPTY, ...rest] = itemsOf(node);
  const run = first.kind === 'atomic' ? first.item : first;
  if (run.kind === 'repeat' && run.item.kind === 'set' && run.max === Number.POSITIVE_INFINITY)
    return sequence(negativeLookBehind(run.item), node);
  if (first.kind !== 'alternation') return node;
  const branches = first.items.map(withRunsGuarded);
  return branches.some((branch, index) => branch !== first.items[index])
    ? sequence(choice(...branches), ...rest)
    : node;
}

function replaceSearchStart(node: Node, replacement: Node): Node {
  return node.kind === 'search-start'
    ? replacement
    : mapChildren(node, (child) => replaceSearchStart(child, replacement));
}

/** Returns whether every `\G` in a node is reached before any text is consumed, and outside any look-behind or loop. */
function isSearchStartFirst(node: Node): boolean {
  const children = childrenOf(node);
  const last = children.findLastIndex((child) => contains(child, 'search-start'));
  if (last < 0) return true;
  if (node.kind === 'sequence' && children.slice(0, last).some(takesText)) return false;
  const moves = (node.kind === 'look' && node.isBehind) || (node.kind === 'repeat' && node.max > 1);
  return !moves && children.every(isSearchStartFirst);
}

function takesText(node: Node): boolean {
  return (
    node.kind === 'set' || node.kind === 'backreference' || (node.kind !== 'look' && childrenOf(node).some(takesText))
  );
}
