/**
 * Repeats that V8 would take in another order than PCRE, or whose `\K` it would forget.
 *
 * When an iteration matches nothing, PCRE leaves the repeat there, and V8 looks for a longer iteration. So `(|a)*` takes
 * nothing of `aa` in one and all in the other. Such a repeat is rebuilt from repeats whose iterations always take text.
 */
import {
  alwaysKeeps,
  before,
  canBeEmpty,
  checkSize,
  childrenOf,
  choice,
  EMPTY,
  holds,
  mapChildren,
  type Node,
  notBefore,
  type RepeatNode,
  repeat,
  sequence,
  unsupported,
} from './syntax.ts';

/** Some of the ways through a node that are tried one after another, and all take text or all take none. */
interface Way {
  readonly node: Node;
  readonly isEmpty: boolean;
}

const MAX_COPIES = 100;
const MAX_SPLIT_WAYS = 100;
const CHUNK = 4096;

export function rebuildRepeats(root: Node): Node {
  const node = mapChildren(root, rebuildRepeats);
  if (node.kind !== 'repeat') return node;
  const { item, max } = node;
  const isAlike = canBeEmpty(item)
    ? max > 1 && !holds(item, 'keep') && !prefersEmpty(item)
    : max === 1 || !holds(item, 'keep') || alwaysKeeps(item);
  return isAlike ? node : writeOut(node);
}

/** V8 stacks a way back for each character of a run in Unicode text, and drops them at the end of an atomic group. */
export function inChunks(root: Node): Node {
  const node = mapChildren(root, inChunks);
  if (node.kind !== 'repeat' || node.item.kind !== 'set' || Number.isFinite(node.max)) return node;
  const chunk: Node = { kind: 'atomic', item: repeat(node.item, CHUNK, CHUNK) };
  return sequence({ ...node, item: chunk, min: 0 }, { ...node, max: node.min + CHUNK - 1 });
}

/** Whether a way that takes nothing may be tried before one that takes text. */
function prefersEmpty(node: Node): boolean {
  if (!canBeEmpty(node) || node.kind === 'look' || node.kind === 'atomic') return false;
  if (node.kind === 'alternation' && node.items.slice(0, -1).some(canBeEmpty)) return true;
  return (node.kind === 'repeat' && node.isLazy) || childrenOf(node).some(prefersEmpty);
}

/** As copies of the item, and at most a repeat of any number. */
function writeOut({ item, min, max, isLazy }: RepeatNode): Node {
  const isOpen = max === Number.POSITIVE_INFINITY;
  if ((isOpen ? min : max) > MAX_COPIES)
    throw unsupported(`a count past ${MAX_COPIES} on what holds \\K or prefers to match nothing`);
  const copies: Node[] = Array(min).fill(item);
  let rest = isOpen ? anyNumberOf(item, isLazy) : EMPTY;
  for (let left = isOpen ? 0 : max - min; left > 0; left--) {
    rest = isLazy ? choice(EMPTY, sequence(item, rest)) : choice(sequence(item, rest), EMPTY);
  }
  // The last iteration that is needed also ends the repeat if it is empty.
  if (isOpen && canBeEmpty(item) && copies.pop()) {
    rest = choice(...waysOf(item).map(({ node, isEmpty }) => (isEmpty ? node : sequence(node, rest))));
  }
  return checkSize(sequence(...copies, rest));
}

/** At each step PCRE tries the ways up to the first empty one that matches, then what follows, then the other ways. */
function anyNumberOf(item: Node, isLazy: boolean): Node {
  const star = (ways: Node[], lazily = false): Node => repeat(choice(...ways), 0, Number.POSITIVE_INFINITY, lazily);
  const ways = waysOf(item);
  if (isLazy) return ways.every(({ isEmpty }) => isEmpty) ? EMPTY : star(nodesOf(ways, false), true);
  const [sooner, later, exits]: [Node[], Node[], Node[]] = [[], [], []];
  for (const { node, isEmpty } of ways) {
    if (isEmpty) exits.push(node);
    else if (exits.length === 0) sooner.push(node);
    else {
      sooner.push(sequence(notBefore(choice(...exits)), node));
      later.push(sequence(before(choice(...exits)), node));
    }
  }
  const first = sooner.length > 0 ? star(sooner) : EMPTY;
  const rest = later.length > 0 ? star([sequence(choice(...later), first)], true) : EMPTY;
  return sequence(first, rest, holds(item, 'keep') ? { kind: 'atomic', item: choice(...exits, EMPTY) } : EMPTY);
}

function nodesOf(ways: readonly Way[], isEmpty: boolean): Node[] {
  return ways.filter((way) => way.isEmpty === isEmpty).map(({ node }) => node);
}

function waysOf(node: Node): Way[] {
  return canBeEmpty(node) ? few(splitWays(node)) : [{ node, isEmpty: false }];
}

function few(ways: Way[]): Way[] {
  if (ways.length > MAX_SPLIT_WAYS) throw unsupported('a repeat with so many ways to match nothing');
  return ways;
}

function splitWays(node: Node): Way[] {
  switch (node.kind) {
    case 'alternation':
      return node.items.flatMap(waysOf);
    case 'sequence':
      return node.items.reduce(followedBy, [{ node: EMPTY, isEmpty: true }]);
    case 'repeat': {
      if (canBeEmpty(node.item)) return waysOf(writeOut(node));
      const ways = [...waysOf({ ...node, min: 1 }), ...waysOf(EMPTY)];
      return node.isLazy ? ways.reverse() : ways;
    }
    case 'atomic':
      return waysOf(node.item).map((way, index, ways) => {
        const earlier = choice(...ways.slice(0, index).map((each) => each.node));
        return { ...way, node: sequence(notBefore(earlier), { kind: 'atomic', item: way.node }) };
      });
    case 'called':
      return waysOf(node.item).map((way) => ({ ...way, node: { ...node, item: way.node } }));
    default:
      if (holds(node, 'group') || node.kind === 'backreference')
        throw unsupported('a back-reference or its group in a repeat that prefers to match nothing');
      return [{ node, isEmpty: true }];
  }
}

function followedBy(ways: readonly Way[], next: Node): Way[] {
  const longer = ways.flatMap(({ node, isEmpty }) =>
    (isEmpty ? waysOf(next) : [{ node: next, isEmpty }]).map((way) => ({ ...way, node: sequence(node, way.node) })),
  );
  return few(longer);
}
