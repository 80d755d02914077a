/**
 * An Aho-Corasick automaton, which searches for many literals in one pass over the text.
 *
 * Each state is a prefix of some literal. A state's failure link points to its longest proper suffix that is also a
 * state, and the search follows that link when the next character does not extend the prefix. Take the literals `he`,
 * `she` and `hers`, and the text `ushers`. After `ushe` the state is `she`, whose failure link is `he`, so both
 * literals end here. No literal starts with `sher`, so on `r` the search follows the link and moves to `her`.
 *
 * States are indexes into typed arrays. Existing libraries use an object for each state, and a list of 200,000 literals
 * has millions of states. A failure link is computed when a search first reaches its state.
 */
export const ROOT = 0;
const UNKNOWN = 0;
const CACHE_BITS = 17;

export class AhoCorasick {
  private readonly parents: Int32Array;
  /** For each trie node (state), the code point on the edge from its parent. */
  private readonly labels: Int32Array;
  /** For each trie node (state), the length of the text that leads to it from the root, in UTF-16 code units. */
  private readonly lengths: Int32Array;
  /**
   * For each trie node (state), its failure link: the node to fall back to when the next character does not match.
   * Links are stored plus 1, so that 0 can mean "not computed yet".
   */
  private readonly failureLinks: Int32Array;
  /**
   * For each trie node (state), the node of the longest literal that ends there, or `ROOT` if none does. With the
   * literals `he` and `shell`, the entry for `she` is the node `he`.
   */
  private readonly literals: Int32Array;
  /**
   * A hash table of trie edges, from (parent node, character) to child node. Most edges need no entry, because the
   * nodes added for one literal are numbered consecutively, so the child is `parent + 1`. Only the edge where a literal
   * branches off the existing trie is stored.
   */
  private readonly branches: Int32Array;
  private readonly hasBranches: Uint8Array;
  private readonly shift: number;
  /**
   * Caches recent transitions on ASCII characters, as pairs of a key and the next state. It works well because most
   * text visits only a few states near the root.
   */
  private readonly cache = new Int32Array(2 << CACHE_BITS).fill(-1);
  private size = 1;

  constructor(
    literals: readonly string[],
    private readonly fold: ((codePoint: number) => number) | undefined,
  ) {
    const capacity = literals.reduce((sum, { length }) => sum + length, 2);
    this.parents = new Int32Array(capacity);
    this.labels = new Int32Array(capacity);
    this.lengths = new Int32Array(capacity);
    this.failureLinks = new Int32Array(capacity);
    this.literals = new Int32Array(capacity);
    this.hasBranches = new Uint8Array(capacity);
    this.shift = Math.clz32(Math.max(literals.length * 2, 1024));
    this.branches = new Int32Array(2 ** (32 - this.shift));
    this.failureLinks[ROOT] = ROOT + 1;
    for (const literal of literals) this.add(literal);
  }

  /** Returns the state that the automaton reaches from `state` by reading one character. */
  next(state: number, codePoint: number): number {
    const { cache } = this;
    const key = (state << 7) | codePoint;
    const slot = (Math.imul(key, 0x9e3779b1) >>> (32 - CACHE_BITS)) << 1;
    const fitsKey = codePoint < 0x80 && state < 1 << 24;
    if (fitsKey && cache[slot] === key) return cache[slot + 1] as number;

    const next = this.advance(state, this.fold ? this.fold(codePoint) : codePoint);
    if (this.failureLinks[next] === UNKNOWN) this.resolve(next);
    if (fitsKey) {
      cache[slot] = key;
      cache[slot + 1] = next;
    }
    return next;
  }

  lengthOf(state: number): number {
    return this.lengths[state] as number;
  }

  /** Returns the state of the longest literal that ends at `state`, or `ROOT` if no literal ends there. */
  longestLiteral(state: number): number {
    return this.literals[state] as number;
  }

  /** Returns the state of the longest literal that is a proper suffix of `literal`, or `ROOT` if there is none. */
  shorterLiteral(literal: number): number {
    return this.longestLiteral(this.failureLinkOf(literal));
  }

  private add(literal: string): void {
    let state = ROOT;
    let isNew = false;
    for (let index = 0; index < literal.length; ) {
      const codePoint = literal.codePointAt(index) as number;
      const label = this.fold ? this.fold(codePoint) : codePoint;
      index += codePoint > 0xffff ? 2 : 1;
      let child = isNew ? ROOT : this.childOf(state, label);
      if (child === ROOT) {
        child = this.size++;
        if (!isNew) this.addBranch(state, label, child);
        isNew = true;
        this.parents[child] = state;
        this.labels[child] = label;
        this.lengths[child] = index;
      }
      state = child;
    }
    this.literals[state] = state;
  }

  private addBranch(state: number, label: number, child: number): void {
    this.branches[this.slotOf(state, label)] = child;
    this.hasBranches[state] = 1;
  }

  /** Returns the child of `state` for the character `label`, or `ROOT` if it has no such child. */
  private childOf(state: number, label: number): number {
    if (this.labels[state + 1] === label && this.parents[state + 1] === state) return state + 1;
    return this.hasBranches[state] ? (this.branches[this.slotOf(state, label)] as number) : ROOT;
  }

  /** Returns the hash table slot that contains a transition, or the empty slot where it belongs (linear probing). */
  private slotOf(state: number, label: number): number {
    const { branches } = this;
    let slot = Math.imul(Math.imul(state, 0x85ebca6b) + label, 0x9e3779b1) >>> this.shift;
    for (let child = branches[slot] as number; child !== ROOT; child = branches[slot] as number) {
      if (this.parents[child] === state && this.labels[child] === label) break;
      slot = (slot + 1) & (branches.length - 1);
    }
    return slot;
  }

  private advance(from: number, label: number): number {
    for (let state = from; ; state = this.failureLinkOf(state)) {
      const child = this.childOf(state, label);
      if (child !== ROOT || state === ROOT) return child;
    }
  }

  private failureLinkOf(state: number): number {
    return (this.failureLinks[state] as number) - 1;
  }

  /**
   * Computes the failure link of a state, and of every state along its chain of links. The link of the state's parent
   * must already be known.
   */
  private resolve(first: number): void {
    const chain: number[] = [];
    for (let state = first; this.failureLinks[state] === UNKNOWN; state = this.failureLinkOf(state)) {
      const parent = this.parents[state] as number;
      const link = parent === ROOT ? ROOT : this.advance(this.failureLinkOf(parent), this.labels[state] as number);
      this.failureLinks[state] = link + 1;
      chain.push(state);
    }
    for (const state of chain.reverse()) this.literals[state] ||= this.shorterLiteral(state);
  }
}
