/** The published entry point `@tools/core/count`. */

import { closeSync, openSync, type PathLike } from 'node:fs';
import { Input } from '../io/input.ts';
import { ChunkCounter } from './chunk-counter.ts';
import { COUNT_FIELDS, type CountField, type CountOptions, type Counts, pickCounts } from './counts.ts';

export type { CountField, CountOptions, Counts };

/**
 * Counts input that arrives in chunks, in constant memory. A chunk of bytes may end anywhere, even in the middle of a
 * word or of a UTF-8 character. Counting never fails on invalid UTF-8.
 *
 * @example
 * ```js
 * import { Counter } from '@tools/core/count';
 *
 * const counter = new Counter({ fields: ['lines', 'words'] });
 * counter.update('one tw').update('o\n');
 * console.log(counter.finish()); // { lines: 1, words: 2 }
 * ```
 */
export class Counter<Field extends CountField = CountField> {
  private readonly chunkCounter: ChunkCounter;

  /**
   * Creates a counter with all counts at zero.
   *
   * @param options - `fields` selects the counts; `utf8` and `noBreakSpaces` set the rules. See {@link CountOptions}.
   */
  constructor(private readonly options: CountOptions<Field> = {}) {
    this.chunkCounter = ChunkCounter.for(options);
  }

  /** Adds the next chunk of input, and returns the counter for chaining. A string is counted as its UTF-8 bytes. */
  update(chunk: Uint8Array | string): this {
    this.chunkCounter.add(toChunk(chunk));
    return this;
  }

  /** Returns the counts of all chunks so far, and resets the counter so that it can count another input. */
  finish(): Pick<Counts, Field> {
    return requestedCounts(this.chunkCounter.finish(), this.options);
  }
}

/**
 * Counts the lines, words, characters and bytes of data in memory, as `ccwc` does. Counting never fails on invalid
 * UTF-8.
 *
 * @param data - The bytes to count. A string is counted as its UTF-8 bytes.
 * @param options - `fields` selects the counts; `utf8` and `noBreakSpaces` set the rules. See {@link CountOptions}.
 * @returns The counts that `options.fields` names, or all of {@link Counts}.
 * @example
 * ```js
 * import { count } from '@tools/core/count';
 *
 * console.log(count('naïve 日本\n', { fields: ['words', 'maxLineLength'] })); // { words: 2, maxLineLength: 10 }
 * ```
 */
export function count<Field extends CountField = CountField>(
  data: Uint8Array | string,
  options: CountOptions<Field> = {},
): Pick<Counts, Field> {
  const bytes = toChunk(data);
  const chunkCounter = ChunkCounter.for(options, bytes.length);
  chunkCounter.add(bytes);
  return requestedCounts(chunkCounter.finish(), options);
}

/**
 * Reads a file synchronously and counts it, in constant memory.
 *
 * @param path - The file to read: a string, a `Buffer` or a `file:` URL.
 * @param options - `fields` selects the counts; `utf8` and `noBreakSpaces` set the rules. See {@link CountOptions}.
 * @returns The counts that `options.fields` names, or all of {@link Counts}.
 * @throws Node's system error if the file cannot be opened or read, with a `code` such as `ENOENT` or `EISDIR`.
 * @example
 * ```js
 * import { countFile } from '@tools/core/count';
 *
 * console.log(countFile('fruit.txt', { fields: ['lines', 'bytes'] })); // { lines: 4, bytes: 21 }
 * ```
 */
export function countFile<Field extends CountField = CountField>(
  path: PathLike,
  options: CountOptions<Field> = {},
): Pick<Counts, Field> {
  const fd = openSync(path, 'r');
  try {
    return requestedCounts(ChunkCounter.for(options).count(new Input(fd, false)), options);
  } finally {
    closeSync(fd);
  }
}

/**
 * Reads a stream to its end and counts it, in constant memory.
 *
 * @param stream - A readable stream, or any other async iterable of bytes or strings.
 * @param options - `fields` selects the counts; `utf8` and `noBreakSpaces` set the rules. See {@link CountOptions}.
 * @returns A promise of the counts that `options.fields` names, or of all of {@link Counts}.
 * @throws The promise rejects with the stream's error if the stream fails.
 * @example
 * ```js
 * import { createReadStream } from 'node:fs';
 * import { countStream } from '@tools/core/count';
 *
 * console.log(await countStream(createReadStream('fruit.txt'), { fields: ['words'] })); // { words: 4 }
 * ```
 */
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

function requestedCounts<Field extends CountField>(
  counts: Counts,
  { fields }: CountOptions<Field>,
): Pick<Counts, Field> {
  return pickCounts(counts, fields ?? (COUNT_FIELDS as readonly Field[]));
}
