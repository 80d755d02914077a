import type { Extent, Input, Source } from '../io/input.ts';

/** From this size a file is not left to one thread. */
const MIN_SIZE = 32 * 1024 * 1024;
/** About what one thread reads and makes one pass over. */
const BYTES_PER_MS = 5 * 1024 * 1024;

/**
 * A source that ends before it has begun if it is a large regular file, which is then to be read by position. Most files
 * do not fill the first read, and that spares them a `stat`.
 */
export class LargeFileProbe implements Source {
  /** Set once the file is known to be large. */
  extent: Extent | undefined;
  private isFirstRead = true;

  constructor(
    private readonly input: Input,
    /** The input's own bytes, perhaps watched on their way. */
    private readonly source: Source,
  ) {}

  read(buffer: Uint8Array): number {
    const length = this.source.read(buffer);
    const mayBeLarge = this.isFirstRead && length === buffer.length;
    this.isFirstRead = false;
    const rest = mayBeLarge ? this.input.extent(MIN_SIZE) : undefined;
    if (!rest) return length;
    this.extent = { start: this.input.isInherited ? rest.start - length : 0, end: rest.end };
    this.input.seekForNextReader(-length);
    return 0;
  }
}

export function expectedMsFor(bytes: number): number {
  return bytes / BYTES_PER_MS;
}
