/**
 * Computes the total size of every directory in a tree, from subtotals that arrive in depth-first order.
 *
 * It keeps a stack of the directories that the walk is inside. When the walk leaves a directory, that directory's total
 * is final and is added to its parent's.
 *
 * A file with several hard links must count only once in any total. Suppose `top/a/x` and `top/b/y` are the same
 * 100-byte file. Then `a`, `b` and `top` must each total 100, although `top` gets 100 from both `a` and `b`. So each
 * repeated link subtracts the size from the deepest directory that contains both that link and the previous one:
 *
 *   step                           top     a     b
 *   see a/x                          0   100
 *   leave a                        100   100
 *   see b/y, subtract from top       0   100   100
 *   leave b                        100   100   100
 */

import type { ByteString } from '../bytes/byte-string.ts';
import type { Subtotal } from './job.ts';

interface OpenDirectory {
  readonly prefix: ByteString;
  /** The number of directories that the walk entered before this one. */
  readonly order: number;
  bytes: number;
}

/** Adds up the directory totals of one tree. A hard-linked file counts once in each directory that contains it. */
export class Sums {
  /** The stack of directories that the walk is inside, from the root down to the current directory. */
  private readonly open: OpenDirectory[] = [];
  /** Maps each hard-linked file's device and inode to the `order` of the directory where it was last seen. */
  private readonly lastSeenIn = new Map<string, number>();
  private entered = 0;

  /** Each directory's total in bytes is stored in `totals` when the walk leaves it, keyed by a path such as `a/b/`. */
  constructor(private readonly totals: Map<ByteString, number>) {}

  add({ entered, bytes, hardLinks = [] }: Subtotal): void {
    if (entered) {
      this.closeFrom(entered.depth);
      this.open.push({ prefix: entered.prefix, order: this.entered++, bytes: 0 });
    }
    const current = this.open.at(-1) as OpenDirectory;
    current.bytes += bytes;
    for (const [identity, size] of hardLinks) {
      const last = this.lastSeenIn.get(identity) ?? -1;
      this.lastSeenIn.set(identity, current.order);
      current.bytes += size;
      // If the file was seen before, the deepest directory that contains both hard links would count it twice, and so
      // would that directory's ancestors. Subtracting the size there corrects all of them.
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
