/** Work that is being done ahead of its turn has come to something that must happen in order. It is done again then. */
export class OutOfTurn extends Error {}

const MAX_SIZE = 8 * 1024 * 1024;

/** Output that is held back until its turn. */
export class Draft {
  size = 0;
  private readonly blocks: Uint8Array[] = [];

  /** The block is kept, not copied. An item with too much output has to write it in its turn. */
  add(block: Uint8Array): void {
    this.end(block);
    if (this.size > MAX_SIZE) throw new OutOfTurn();
  }

  /** The last block is never refused. */
  end(block: Uint8Array): void {
    this.blocks.push(block);
    this.size += block.length;
  }

  /** Its first bytes, in memory of their own, which can be handed to another thread. */
  first(length: number): Uint8Array<ArrayBuffer> {
    const bytes = Buffer.allocUnsafeSlow(length);
    let offset = 0;
    for (const block of this.blocks) {
      if (offset < length) bytes.set(block.subarray(0, length - offset), offset);
      offset += block.length;
    }
    return bytes;
  }
}
