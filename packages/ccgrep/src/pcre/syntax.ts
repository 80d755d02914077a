/** A node of a parsed PCRE pattern. The parser has already applied flags such as `(?i)`, so nodes need no context. */
export type Node =
  | SetNode
  /** A zero-width test such as `^` or `\b`. `source` is its JavaScript syntax. */
  | { readonly kind: 'assert'; readonly source: string }
  /** `\K`, which drops the text matched so far from the reported match. */
  | { readonly kind: 'keep' }
  /** `\G`, which matches only at the position where the search started. */
  | { readonly kind: 'search-start' }
  /** `(*SKIP)(*FAIL)`, which discards the match and resumes the search after the matched text. */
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
  /** The condition in `(?(1)...)`, which is true if the group has matched. */
  | { readonly kind: 'took-part'; readonly group: GroupId }
  /** A subroutine call such as `(?1)` or `(?&name)`, as parsed. link.ts replaces it with a `called` node. */
  | { readonly kind: 'call'; readonly group: GroupId }
  /** A subroutine call with a copy of the called group inlined. Its captures are discarded when it returns. */
  | { readonly kind: 'called'; readonly item: Node };

/** Matches one character from a set. Undecodable input bytes are represented by lone surrogates (`decodeLossless`). */
export interface SetNode {
  readonly kind: 'set';
  /** JavaScript source for the inside of the character class, such as `a-z0-9`. */
  readonly members: string;
  readonly isNegated: boolean;
  /** Defined only for a literal character: the character itself and, if case is ignored, its other cases. */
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

/** A capture group's number or name. The link stage replaces names with numbers. */
export type GroupId = number | string;

/**
 * An invalid or unsupported pattern. It is not a ToolError because this folder is bundled with its own copy of core, so
 * the main bundle's `instanceof ToolError` would not recognise it.
 */
export class PatternError extends Error {}

export const EMPTY: Node = sequence();
export const FAIL: Node = { kind: 'assert', source: '(?!)' };
export const ANY_CHARACTER: SetNode = { kind: 'set', members: '', isNegated: true };

/** The most nodes allowed in a syntax tree. Inlining calls and unrolling repeats can grow a tree exponentially. */
export const MAX_NODES = 60_000;

/** Creates the error for a valid PCRE construct that cannot be translated. `detail` continues the sentence. */
export function unsupported(construct: string, detail = ''): PatternError {
  return new PatternError(`${construct} is not supported${detail}`);
}

export function tooLarge(): PatternError {
  return new PatternError('the pattern is too large');
}

export function sequence(...items: Node[]): Node {
  return items.length === 1 ? (items[0] as Node) : { kind: 'sequence', items };
}

export function choice(...items: Node[]): Node {
  return items.length > 1 ? { kind: 'alternation', items } : (items[0] ?? FAIL);
}

export function lookAhead(item: Node): LookNode {
  return { kind: 'look', item, isBehind: false, isNegated: false };
}

export function negativeLookAhead(item: Node): LookNode {
  return { ...lookAhead(item), isNegated: true };
}

export function negativeLookBehind(item: Node): LookNode {
  return { ...negativeLookAhead(item), isBehind: true };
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

/** Returns the items of a sequence, with nested sequences flattened. Any other node gives a list of itself. */
export function itemsOf(node: Node): readonly Node[] {
  return node.kind === 'sequence' ? node.items.flatMap(itemsOf) : [node];
}

/** Returns a node and all its descendants, breadth first. Throws if there are more than `MAX_NODES`. */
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

export function contains(root: Node, ...kinds: Node['kind'][]): boolean {
  return nodesIn(root).some(({ kind }) => kinds.includes(kind));
}

export function canBeEmpty(node: Node): boolean {
  if (node.kind === 'set') return false;
  if (node.kind === 'backreference') return node.mayBeEmpty ?? true;
  if (node.kind === 'alternation') return node.items.some(canBeEmpty);
  return node.kind === 'look' || (node.kind === 'repeat' && node.min === 0) || childrenOf(node).every(canBeEmpty);
}

/** Returns whether every possible match of a node passes through a `\K`. */
export function alwaysKeeps(node: Node): boolean {
  if (node.kind === 'alternation') return node.items.every(alwaysKeeps);
  if (node.kind === 'look' || (node.kind === 'repeat' && node.min === 0)) return false;
  return node.kind === 'keep' || childrenOf(node).some(alwaysKeeps);
}
