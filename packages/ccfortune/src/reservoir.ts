/** Picks one item from a stream, each with equal probability, using constant memory (reservoir sampling). */
export class Reservoir<Item> {
  sample: Item | undefined;
  private count = 0;

  constructor(private readonly seed: string | undefined) {}

  /** Adds an item. The nth item added replaces the current sample with probability 1/n. */
  add(item: Item): void {
    if (this.random() * ++this.count < 1) this.sample = item;
  }

  /**
   * Returns a random number in [0, 1). With a seed, the number is a SHA-256 hash of the seed and the item count, so
   * that a given seed picks the same entry in every release.
   */
  private random(): number {
    if (this.seed === undefined) return Math.random();
    const { hash } = process.getBuiltinModule('node:crypto');
    return hash('sha256', `${this.seed}:${this.count}`, 'buffer').readUIntBE(0, 6) / 2 ** 48;
  }
}
