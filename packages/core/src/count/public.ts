import { closeSync, openSync, type PathLike } from 'node:fs';
import { Input } from '../io/input.ts';
import { ChunkCounter } from './chunk-counter.ts';
import { COUNT_FIELDS, type CountField, type CountOptions, type Counts, pickCounts } from './counts.ts';

export type { CountField, CountOptions, Counts };

/** Counts input that comes in pieces. Where the pieces are cut makes no difference. */
export class Counter<Field extends CountField = CountField> {
  private readonly chunkCounter: ChunkCounter;

  constructor(private readonly options: CountOptions<Field> = {}) {
    this.chunkCounter = ChunkCounter.for(options);
  }

  /** A string counts as its UTF-8 bytes. */
  update(chunk: Uint8Array | string): this {
    this.chunkCounter.add(toChunk(chunk));
    return this;
  }

  /** The counts of everything so far. The counter then starts afresh. */
  finish(): Pick<Counts, Field> {
    return asked(this.chunkCounter.finish(), this.options);
  }
}

export function count<Field extends CountField = CountField>(
  data: Uint8Array | string,
  options: CountOptions<Field> = {},
): Pick<Counts, Field> {
  const bytes = toChunk(data);
  const chunkCounter = ChunkCounter.for(options, bytes.length);
  chunkCounter.add(bytes);
  return asked(chunkCounter.finish(), options);
}

export function countFile<Field extends CountField = CountField>(
  path: PathLike,
  options: CountOptions<Field> = {},
): Pick<Counts, Field> {
  const fd = openSync(path, 'r');
  try {
    return asked(ChunkCounter.for(options).count(new Input(fd, false)), options);
  } finally {
    closeSync(fd);
  }
}

export async function countStream<Field extends CountField = CountField>(
  stream: AsyncIterable<Uint8Array | string>,
  options: CountOptions<Field> = {},
): Promise<Pick<Counts, Field>> {
  const counter = new Counter(options);
  for await (const chunk of stream) counter.update(chunk);
  return counter.finish();
}

function toChunk(data: Uint8Array | string): Uint8Array {
  return typeof data === 'string' ? Buffer.from(data) : data;
}

function asked<Field extends CountField>(counts: Counts, { fields }: CountOptions<Field>): Pick<Counts, Field> {
  return pickCounts(counts, fields ?? (COUNT_FIELDS as readonly Field[]));
}
