/**
 * Aho and Corasick's automaton, in typed arrays: the libraries take an object for each state, and a list of 200,000
 * words has millions. A state is a prefix of some word. Its failure link is worked out when a search first gets there.
 */
export const ROOT = 0;
const UNKNOWN = 0;
const CACHE_BITS = 17;

export class WordAutomaton {
  private readonly parents: Int32Array;
  private readonly labels: Int32Array;
  /** In code units. */
  private readonly lengths: Int32Array;
  /** One more than the state of the longest proper suffix. */
  private readonly failureLinks: Int32Array;
  /** The state of the longest suffix that is a whole word, or the root. */
  private readonly words: Int32Array;
  /** Most states follow their parent directly. The first of each word's own states is in this hash table. */
  private readonly branches: Int32Array;
  private readonly hasBranches: Uint8Array;
  private readonly shift: number;
  /** Recent moves on ASCII, as pairs of a key and a state. Most text keeps to a few states near the root. */
  private readonly cache = new Int32Array(2 << CACHE_BITS).fill(-1);
  private size = 1;

  constructor(
    words: readonly string[],
    private readonly fold: ((codePoint: number) => number) | undefined,
  ) {
    const capacity = words.reduce((sum, { length }) => sum + length, 2);
    this.parents = new Int32Array(capacity);
    this.labels = new Int32Array(capacity);
    this.lengths = new Int32Array(capacity);
    this.failureLinks = new Int32Array(capacity);
    this.words = new Int32Array(capacity);
    this.hasBranches = new Uint8Array(capacity);
    this.shift = Math.clz32(Math.max(words.length * 2, 1024));
    this.branches = new Int32Array(2 ** (32 - this.shift));
    this.failureLinks[ROOT] = ROOT + 1;
    for (const word of words) this.add(word);
  }

  /** The state after one more character. */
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

  /** The longest word that ends in a state, or the root. */
  longestWord(state: number): number {
    return this.words[state] as number;
  }

  shorterWord(word: number): number {
    return this.longestWord(this.failureLinkOf(word));
  }

  private add(word: string): void {
    let state = ROOT;
    let isNew = false;
    for (let index = 0; index < word.length; ) {
      const codePoint = word.codePointAt(index) as number;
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
    this.words[state] = state;
  }

  private addBranch(state: number, label: number, child: number): void {
    this.branches[this.slotOf(state, label)] = child;
    this.hasBranches[state] = 1;
  }

  /** The root if there is none. */
  private childOf(state: number, label: number): number {
    if (this.labels[state + 1] === label && this.parents[state + 1] === state) return state + 1;
    return this.hasBranches[state] ? (this.branches[this.slotOf(state, label)] as number) : ROOT;
  }

  /** Where a branch is, or would go. */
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

  /** Settles a state's whole chain of failure links. That of its parent is settled already. */
  private resolve(first: number): void {
    const chain: number[] = [];
    for (let state = first; this.failureLinks[state] === UNKNOWN; state = this.failureLinkOf(state)) {
      const parent = this.parents[state] as number;
      const link = parent === ROOT ? ROOT : this.advance(this.failureLinkOf(parent), this.labels[state] as number);
      this.failureLinks[state] = link + 1;
      chain.push(state);
    }
    for (const state of chain.reverse()) this.words[state] ||= this.shorterWord(state);
  }
}
