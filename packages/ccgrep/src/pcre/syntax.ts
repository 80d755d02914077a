/** A parsed Perl-compatible expression. Flags are gone from it: each node means the same wherever it stands. */
export type Node =
  | SetNode
  /** `source` is V8's spelling of a test that takes no text. */
  | { readonly kind: 'assert'; readonly source: string }
  /** `\K` */
  | { readonly kind: 'keep' }
  /** `\G` */
  | { readonly kind: 'origin' }
  /** `(*SKIP)(*FAIL)` */
  | { readonly kind: 'skip' }
  | { readonly kind: 'sequence' | 'alternation'; readonly items: readonly Node[] }
  | RepeatNode
  | { readonly kind: 'group'; readonly number: number; readonly item: Node }
  | { readonly kind: 'atomic'; readonly item: Node }
  | LookNode
  | {
      readonly kind: 'backreference';
      readonly group: GroupId;
      readonly ignoresCase: boolean;
      readonly mayBeEmpty?: boolean;
    }
  /** The condition of `(?(1)...)`. */
  | { readonly kind: 'took-part'; readonly group: GroupId }
  | { readonly kind: 'call'; readonly group: GroupId }
  /** A call once it is linked. What it captures is forgotten when it returns. */
  | { readonly kind: 'called'; readonly item: Node };

/** One character, in the terms of `decodeLossless`. */
export interface SetNode {
  readonly kind: 'set';
  /** The inside of a bracket. */
  readonly members: string;
  readonly isNegated: boolean;
  /** For a literal, its members one by one: the character, and perhaps its other cases. */
  readonly chars?: readonly string[];
}

export interface RepeatNode {
  readonly kind: 'repeat';
  readonly item: Node;
  readonly min: number;
  readonly max: number;
  readonly isLazy: boolean;
}

export interface LookNode {
  readonly kind: 'look';
  readonly item: Node;
  readonly isBehind: boolean;
  readonly isNegated: boolean;
}

/** Names become numbers when the tree is linked. */
export type GroupId = number | string;

/** What is wrong with a pattern. This bundle has its own copy of core, whose ToolError the tool would not know. */
export class PatternError extends Error {}

export const EMPTY: Node = sequence();
export const FAIL: Node = { kind: 'assert', source: '(?!)' };
export const ANY_CHARACTER: SetNode = { kind: 'set', members: '', isNegated: true };

/** Calls and repeats are written out, and could double the tree again and again. */
export const MAX_NODES = 60_000;

export function unsupported(construct: string): PatternError {
  return new PatternError(`${construct} is not supported`);
}

export function tooLarge(): PatternError {
  return new PatternError('it is too large');
}

export function sequence(...items: Node[]): Node {
  return items.length === 1 ? (items[0] as Node) : { kind: 'sequence', items };
}

export function choice(...items: Node[]): Node {
  return items.length > 1 ? { kind: 'alternation', items } : (items[0] ?? FAIL);
}

export function before(item: Node): LookNode {
  return { kind: 'look', item, isBehind: false, isNegated: false };
}

export function notBefore(item: Node): LookNode {
  return { ...before(item), isNegated: true };
}

export function notAfter(item: Node): LookNode {
  return { ...notBefore(item), isBehind: true };
}

export function repeat(item: Node, min: number, max: number, isLazy = false): RepeatNode {
  return { kind: 'repeat', item, min, max, isLazy };
}

export function childrenOf(node: Node): readonly Node[] {
  if ('items' in node) return node.items;
  return 'item' in node ? [node.item] : [];
}

export function mapChildren(node: Node, change: (child: Node) => Node): Node {
  if ('items' in node) return { ...node, items: node.items.map((item) => change(item)) };
  return 'item' in node ? { ...node, item: change(node.item) } : node;
}

export function branchesOf(node: Node): readonly Node[] {
  return node.kind === 'alternation' ? node.items : [node];
}

/** What a node matches one after another, with nested sequences opened. */
export function itemsOf(node: Node): readonly Node[] {
  return node.kind === 'sequence' ? node.items.flatMap(itemsOf) : [node];
}

/** The node and all below it, level by level. Too many are refused. */
export function nodesIn(root: Node): Node[] {
  const nodes = [root];
  for (const node of nodes) {
    for (const child of childrenOf(node)) nodes.push(child);
    if (nodes.length > MAX_NODES) throw tooLarge();
  }
  return nodes;
}

export function checkSize(root: Node): Node {
  return nodesIn(root)[0] as Node;
}

export function holds(root: Node, ...kinds: Node['kind'][]): boolean {
  return nodesIn(root).some(({ kind }) => kinds.includes(kind));
}

export function canBeEmpty(node: Node): boolean {
  if (node.kind === 'set') return false;
  if (node.kind === 'backreference') return node.mayBeEmpty ?? true;
  if (node.kind === 'alternation') return node.items.some(canBeEmpty);
  return node.kind === 'look' || (node.kind === 'repeat' && node.min === 0) || childrenOf(node).every(canBeEmpty);
}

/** Whether every way through passes a `\K`. */
export function alwaysKeeps(node: Node): boolean {
  if (node.kind === 'alternation') return node.items.every(alwaysKeeps);
  if (node.kind === 'look' || (node.kind === 'repeat' && node.min === 0)) return false;
  return node.kind === 'keep' || childrenOf(node).some(alwaysKeeps);
}
