/**
 * Rewrites the repeats that V8 would match differently from PCRE.
 *
 * When an iteration matches the empty string, PCRE leaves the repeat, whereas V8 backtracks to find a longer iteration.
 * So in `xaa`, the pattern `x(|a)*` matches `x` in PCRE but `xaa` in V8. Such a repeat is rebuilt from repeats whose
 * iterations always consume text, here the equivalent of `xa*?`.
 *
 * A repeat in which only some iterations pass a `\K`, such as `(?:a\K|b){3}`, is unrolled, because V8 clears the group
 * that records the `\K` at each iteration. An unbounded repeat cannot be fully unrolled: see `Loop` in writer.ts.
 */
import {
  alwaysKeeps,
  canBeEmpty,
  checkSize,
  childrenOf,
  choice,
  contains,
  EMPTY,
  lookAhead,
  mapChildren,
  type Node,
  negativeLookAhead,
  type RepeatNode,
  repeat,
  sequence,
  unsupported,
} from './syntax.ts';

/**
 * One way in which a node can match. `a?` has two ways: `a`, which always consumes text, and the empty string, which
 * never does (`isEmpty`). Every way is of one of these two kinds.
 */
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
  const behavesAsInPcre = canBeEmpty(item)
    ? max > 1 && !contains(item, 'keep') && !prefersEmpty(item)
    : max === 1 || !contains(item, 'keep') || alwaysKeeps(item);
  return behavesAsInPcre ? node : unroll(node);
}

/**
 * Splits each unbounded single-character repeat into atomic chunks, for very long lines: `a*` becomes
 * `(?>a{4096})*a{0,4095}`. On Unicode text V8 pushes a backtracking entry for each repeated character, and could
 * overflow its stack. It drops those entries at the end of an atomic group.
 */
export function inChunks(root: Node): Node {
  const node = mapChildren(root, inChunks);
  if (node.kind !== 'repeat' || node.item.kind !== 'set' || Number.isFinite(node.max)) return node;
  const chunk: Node = { kind: 'atomic', item: repeat(node.item, CHUNK, CHUNK) };
  return sequence({ ...node, item: chunk, min: 0 }, { ...node, max: node.min + CHUNK - 1 });
}

/** Returns whether a node may try an empty match before a non-empty one, as `(|a)` and `a*?` do. */
function prefersEmpty(node: Node): boolean {
  if (!canBeEmpty(node) || node.kind === 'look' || node.kind === 'atomic') return false;
  if (node.kind === 'alternation' && node.items.slice(0, -1).some(canBeEmpty)) return true;
  return (node.kind === 'repeat' && node.isLazy) || childrenOf(node).some(prefersEmpty);
}

/** Expands a repeat into copies of its body, followed by an unbounded repeat if it has no maximum. */
function unroll({ item, min, max, isLazy }: RepeatNode): Node {
  const isOpen = max === Number.POSITIVE_INFINITY;
  if ((isOpen ? min : max) > MAX_COPIES)
    throw unsupported(
      `a repeat count above ${MAX_COPIES}`,
      ' on a group that contains \\K, or on a group such as (|a) that tries an empty match first',
    );
  const copies: Node[] = Array(min).fill(item);
  let rest = isOpen ? anyNumberOf(item, isLazy) : EMPTY;
  for (let left = isOpen ? 0 : max - min; left > 0; left--) {
    rest = isLazy ? choice(EMPTY, sequence(item, rest)) : choice(sequence(item, rest), EMPTY);
  }
  // PCRE also ends an unbounded repeat if its last required iteration is empty, such as the first one of `(|a)+`. So
  // append the remaining iterations only to the alternatives that consume text.
  if (isOpen && canBeEmpty(item) && copies.pop()) {
    rest = choice(...waysOf(item).map(({ node, isEmpty }) => (isEmpty ? node : sequence(node, rest))));
  }
  return checkSize(sequence(...copies, rest));
}

/**
 * Rebuilds `item*` or `item*?` so that no iteration is empty, while keeping PCRE's backtracking order.
 *
 * In PCRE, an empty iteration ends the repeat. So at each iteration of `(a||b)*`, PCRE first tries `a`, then the rest
 * of the pattern, and only then `b`.
 */
function anyNumberOf(item: Node, isLazy: boolean): Node {
  const star = (ways: Node[], lazily = false): Node => repeat(choice(...ways), 0, Number.POSITIVE_INFINITY, lazily);
  const ways = waysOf(item);
  if (isLazy) return ways.every(({ isEmpty }) => isEmpty) ? EMPTY : star(nodesOf(ways, false), true);
  const [sooner, later, exits]: [Node[], Node[], Node[]] = [[], [], []];
  for (const { node, isEmpty } of ways) {
    if (isEmpty) exits.push(node);
    else if (exits.length === 0) sooner.push(node);
    else {
      sooner.push(sequence(negativeLookAhead(choice(...exits)), node));
      later.push(sequence(lookAhead(choice(...exits)), node));
    }
  }
  const first = sooner.length > 0 ? star(sooner) : EMPTY;
  const rest = later.length > 0 ? star([sequence(choice(...later), first)], true) : EMPTY;
  return sequence(first, rest, contains(item, 'keep') ? { kind: 'atomic', item: choice(...exits, EMPTY) } : EMPTY);
}

function nodesOf(ways: readonly Way[], isEmpty: boolean): Node[] {
  return ways.filter((way) => way.isEmpty === isEmpty).map(({ node }) => node);
}

/** Splits a node into alternatives that each always, or never, consume text. They are listed in backtracking order. */
function waysOf(node: Node): Way[] {
  return canBeEmpty(node) ? checkWayCount(splitWays(node)) : [{ node, isEmpty: false }];
}

function checkWayCount(ways: Way[]): Way[] {
  if (ways.length > MAX_SPLIT_WAYS)
    throw unsupported(
      'a repeated group',
      ` if its optional parts can combine in more than ${MAX_SPLIT_WAYS} ways; simplify the group`,
    );
  return ways;
}

function splitWays(node: Node): Way[] {
  switch (node.kind) {
    case 'alternation':
      return node.items.flatMap(waysOf);
    case 'sequence':
      return node.items.reduce(followedBy, [{ node: EMPTY, isEmpty: true }]);
    case 'repeat': {
      if (canBeEmpty(node.item)) return waysOf(unroll(node));
      const ways = [...waysOf({ ...node, min: 1 }), ...waysOf(EMPTY)];
      return node.isLazy ? ways.reverse() : ways;
    }
    case 'atomic':
      return waysOf(node.item).map((way, index, ways) => {
        const earlier = choice(...ways.slice(0, index).map((each) => each.node));
        return { ...way, node: sequence(negativeLookAhead(earlier), { kind: 'atomic', item: way.node }) };
      });
    case 'called':
      return waysOf(node.item).map((way) => ({ ...way, node: { ...node, item: way.node } }));
    default:
      if (contains(node, 'group') || node.kind === 'backreference')
        throw unsupported(
          'a back-reference or its capture group',
          ' inside a repeated group that tries an empty match first, as in (a*)(?:\\1|b)*',
        );
      return [{ node, isEmpty: true }];
  }
}

function followedBy(ways: readonly Way[], next: Node): Way[] {
  const longer = ways.flatMap(({ node, isEmpty }) =>
    (isEmpty ? waysOf(next) : [{ node: next, isEmpty }]).map((way) => ({ ...way, node: sequence(node, way.node) })),
  );
  return checkWayCount(longer);
}
