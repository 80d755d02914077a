/** Reservoir sampling: picks one of a stream of items, each equally likely, while holding only that one. */
export class Reservoir<Item> {
  sample: Item | undefined;
  private count = 0;

  constructor(private readonly seed: string | undefined) {}

  /** The nth item replaces the sample with a chance of one in n. */
  add(item: Item): void {
    if (this.random() * ++this.count < 1) this.sample = item;
  }

  /** A hash rather than a generator, so that a seed means the same choice in every release. */
  private random(): number {
    if (this.seed === undefined) return Math.random();
    const { hash } = process.getBuiltinModule('node:crypto');
    return hash('sha256', `${this.seed}:${this.count}`, 'buffer').readUIntBE(0, 6) / 2 ** 48;
  }
}
