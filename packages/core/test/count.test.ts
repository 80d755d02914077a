import { join } from 'node:path';
import { Readable } from 'node:stream';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { withFixture } from '#testing';
import { COUNT_FIELDS, emptyTally, pickCounts } from '../src/count/counts.ts';
import { Counter, count, countFile, countStream, joinTallies, linesOfRange, Tallier } from '../src/count/index.ts';
import { PlainScanner } from '../src/count/plain-scanner.ts';
import { SimdScanner } from '../src/count/simd-scanner.ts';

const TRICKY = [
  ...' \n\n\n\t\r\f\v\0\x7faé日😀\u0301\u00a0\u0085\u1680\u1780\u2000\u2007\u200a\u200b\u2019\u2028',
].concat(
  [...'\u202f\u205f\u2060\u2061\u3000\u3001\u30c0'],
  ['a fairly long word or two', ' '.repeat(70), 'x'.repeat(70)],
);
const EDGE_BYTES = [
  0x80, 0x81, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc0, 0xc2, 0xe0, 0xe2, 0xed, 0xf0, 0xf4, 0xf8, 0xfc, 0xfe,
];

const text = fc.constantFrom(...TRICKY).map((piece) => Buffer.from(piece));
const rubble = fc.oneof(fc.uint8Array({ maxLength: 6 }), fc.array(fc.constantFrom(...EDGE_BYTES)).map(Buffer.from));
const joined = (piece) => fc.array(piece, { maxLength: 150, size: 'max' }).map(Buffer.concat);
const inputs = fc.oneof(joined(text), joined(fc.oneof(text, rubble)));
const locales = fc.record({ fields: fc.constant(COUNT_FIELDS), utf8: fc.boolean(), noBreakSpaces: fc.boolean() });
const cuts = fc.array(fc.nat(), { maxLength: 40, size: 'max' });

function reference(bytes, options) {
  const scanner = new PlainScanner(options);
  const tally = { ...emptyTally(), bytes: bytes.length };
  scanner.window.set(bytes);
  scanner.scan(bytes.length, tally);
  return tally;
}

function stretches(bytes, points) {
  const edges = [...new Set([0, ...points.map((point) => point % (bytes.length + 1)), bytes.length])].sort(
    (a, b) => a - b,
  );
  return edges.slice(1).map((end, index) => ({ start: edges[index], end, isFirst: index === 0 }));
}

function fileOf(bytes) {
  const slice = (start, end) => {
    let rest = bytes.subarray(start, end);
    return {
      read(buffer) {
        const length = rest.copy(buffer, 0, 0, 100);
        rest = rest.subarray(length);
        return length;
      },
    };
  };
  return { slice };
}

describe.each([SimdScanner, PlainScanner])('%o', (Scanner) => {
  test('equals the reference for any cut into chunks', () => {
    fc.assert(
      fc.property(inputs, locales, cuts, (bytes, options, points) => {
        const tallier = new Tallier(new Scanner(options));
        for (const { start, end } of stretches(bytes, points)) tallier.add(bytes.subarray(start, end));
        expect(tallier.finish()).toEqual(reference(bytes, options));
        tallier.add(bytes);
        expect(tallier.finish()).toEqual(reference(bytes, options));
      }),
    );
  });

  test('equals the reference for any cut into merged ranges', () => {
    fc.assert(
      fc.property(inputs, locales, cuts, (bytes, options, points) => {
        const tallier = new Tallier(new Scanner(options));
        const tallies = stretches(bytes, points).map((range) => tallier.count(linesOfRange(fileOf(bytes), range)));
        const counts = pickCounts(reference(bytes, options), COUNT_FIELDS);
        expect(tallies.reduce(joinTallies, emptyTally())).toMatchObject(counts);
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

  test('takes input larger than its window, with every byte a newline', () => {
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
