/** How the place where a search starts differs from those after it. */
import {
  childrenOf,
  choice,
  EMPTY,
  FAIL,
  holds,
  itemsOf,
  mapChildren,
  type Node,
  notAfter,
  sequence,
  unsupported,
} from './syntax.ts';

/** The pattern as it is at that place, if it is any different there, and as it is elsewhere. */
export function splitAtStart(root: Node): [atStart: Node | undefined, elsewhere: Node] {
  if (holds(root, 'origin')) {
    if (!hasOriginFirst(root)) throw unsupported('\\G after the start of a match, or in a look-behind,');
    return [withOrigin(root, EMPTY), withOrigin(root, FAIL)];
  }
  // After a skip, the place before has not been tried.
  const guarded = holds(root, 'skip') ? root : withRunsGuarded(root);
  return guarded === root ? [undefined, root] : [root, guarded];
}

/** If no match starts where a leading `.*` or `\w+` does, none starts within it. V8 would try each place, in quadratic time. */
function withRunsGuarded(node: Node): Node {
  const [first = EMPTY, ...rest] = itemsOf(node);
  const run = first.kind === 'atomic' ? first.item : first;
  if (run.kind === 'repeat' && run.item.kind === 'set' && run.max === Number.POSITIVE_INFINITY)
    return sequence(notAfter(run.item), node);
  if (first.kind !== 'alternation') return node;
  const branches = first.items.map(withRunsGuarded);
  return branches.some((branch, index) => branch !== first.items[index])
    ? sequence(choice(...branches), ...rest)
    : node;
}

function withOrigin(node: Node, meaning: Node): Node {
  return node.kind === 'origin' ? meaning : mapChildren(node, (child) => withOrigin(child, meaning));
}

/** Whether no text can have been taken on the way to any `\G`. */
function hasOriginFirst(node: Node): boolean {
  const children = childrenOf(node);
  const last = children.findLastIndex((child) => holds(child, 'origin'));
  if (last < 0) return true;
  if (node.kind === 'sequence' && children.slice(0, last).some(takesText)) return false;
  const moves = (node.kind === 'look' && node.isBehind) || (node.kind === 'repeat' && node.max > 1);
  return !moves && children.every(hasOriginFirst);
}

function takesText(node: Node): boolean {
  return (
    node.kind === 'set' || node.kind === 'backreference' || (node.kind !== 'look' && childrenOf(node).some(takesText))
  );
}
