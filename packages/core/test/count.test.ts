import { join } from 'node:path';
import { Readable } from 'node:stream';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { withFixture } from '#harness';
import { ChunkCounter } from '../src/count/index.ts';
import { PlainScanner } from '../src/count/plain-scanner.ts';
import { Counter, count, countFile, countStream } from '../src/count/public.ts';
import { SimdScanner } from '../src/count/simd-scanner.ts';
import { inputs, locales, reference, splitIntoRanges, splitPoints } from './count-cases.ts';

describe.each([
  ['the kernel', SimdScanner.create],
  ['the plain scanner', (options) => new PlainScanner(options)],
])('%s', (_, createScanner) => {
  test('equals the reference however the input is split into chunks', () => {
    fc.assert(
      fc.property(inputs, locales, splitPoints, (bytes, options, points) => {
        const chunkCounter = new ChunkCounter(createScanner(options));
        for (const { start, end } of splitIntoRanges(bytes, points)) chunkCounter.add(bytes.subarray(start, end));
        expect(chunkCounter.finish()).toEqual(reference(bytes, options));
        chunkCounter.add(bytes);
        expect(chunkCounter.finish()).toEqual(reference(bytes, options));
      }),
    );
  });
});

describe('the public API', () => {
  const sample = 'naïve 日本\n\n\tend';
  const counts = { lines: 2, words: 3, chars: 14, bytes: 19, maxLineLength: 11, paragraphs: 2 };

  test('counts a buffer, a file and a stream alike', async () => {
    expect(count(Buffer.from(sample))).toEqual(counts);
    expect(new Counter().update(sample).finish()).toEqual(counts);
    expect(await withFixture({ sample }, async (root) => countFile(join(root, 'sample')))).toEqual(counts);
    expect(await countStream(Readable.from([...Buffer.from(sample)].map((byte) => Buffer.of(byte))))).toEqual(counts);
  });

  test('returns only the fields asked for', () => {
    expect(new Counter({ fields: ['words'] }).update('a b').update('c d').finish()).toEqual({ words: 3 });
  });

  test('takes input larger than its buffer, with every byte a newline', () => {
    expect(count('\n'.repeat(1_000_003)).lines).toBe(1_000_003);
    expect(count('日 '.repeat(200_000))).toMatchObject({ words: 200_000, chars: 400_000, maxLineLength: 600_000 });
  });

  test('is exact past 2^32', () => {
    const counter = new Counter({ fields: ['maxLineLength'] });
    const tabs = Buffer.alloc(2 ** 20, '\t');
    for (let mebibytes = 0; mebibytes < 513; mebibytes++) counter.update(tabs);
    expect(counter.finish()).toEqual({ maxLineLength: 513 * 2 ** 23 });
  });
});
