import type { ByteString } from '../bytes/byte-string.ts';
import type { Subtotal } from './job.ts';

interface OpenDirectory {
  readonly prefix: ByteString;
  /** How many directories were entered before it. */
  readonly order: number;
  bytes: number;
}

/** The totals of the directories of one tree. Each counts a hard-linked file once, whatever its neighbours hold. */
export class Sums {
  /** The current directory and those above it, the root first. */
  private readonly open: OpenDirectory[] = [];
  /** For each hard-linked file, the `order` of the directory where it was last met. */
  private readonly lastMet = new Map<string, number>();
  private entered = 0;

  /** `totals` gets each directory's by its prefix, once the walk has left it. */
  constructor(private readonly totals: Map<ByteString, number>) {}

  add({ entered, bytes, hardLinks = [] }: Subtotal): void {
    if (entered) {
      this.closeFrom(entered.depth);
      this.open.push({ prefix: entered.prefix, order: this.entered++, bytes: 0 });
    }
    const current = this.open.at(-1) as OpenDirectory;
    current.bytes += bytes;
    for (const [identity, size] of hardLinks) {
      const last = this.lastMet.get(identity) ?? -1;
      this.lastMet.set(identity, current.order);
      current.bytes += size;
      // From the deepest directory that holds both names upwards, the file would count twice.
      const common = this.open.findLast(({ order }) => order <= last);
      if (common) common.bytes -= size;
    }
  }

  end(): void {
    this.closeFrom(0);
  }

  private closeFrom(depth: number): void {
    while (this.open.length > depth) {
      const { prefix, bytes } = this.open.pop() as OpenDirectory;
      const parent = this.open.at(-1);
      if (parent) parent.bytes += bytes;
      this.totals.set(prefix, bytes);
    }
  }
}
