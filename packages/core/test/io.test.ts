import fc from 'fast-check';
import { expect, test } from 'vitest';
import { chunkedSource } from '#harness';
import { keepLast, lengthBeforeLast, takeFirst } from '../src/head-tail/index.ts';
import { decodeSource, readChunks, readLineBatches } from '../src/io/index.ts';
import { LineReader } from '../src/scan/index.ts';

const texts = fc.string({ unit: fc.constantFrom('a', 'b', '\n', '\n', '\r'), size: 'medium' });
const steps = fc.integer({ min: 1, max: 20 });

test('lines are the same however the bytes arrive', () => {
  fc.assert(
    fc.property(texts, steps, (text, step) => {
      const expected = (text.match(/[^\n]*\n|[^\n]+/g) ?? []).map((line) => line.replace('\n', ''));
      expect([...readLineBatches(chunkedSource(text, step), '\n')].flat()).toEqual(expected);
      const reader = new LineReader(chunkedSource(text, step), '\n', () => {});
      const read = [];
      while (reader.next()) read.push(reader.line.toString());
      expect(read).toEqual(expected);
    }),
  );
});

test('lines that end in LF, CRLF or CR are the same however the bytes arrive', () => {
  fc.assert(
    fc.property(texts, steps, (text, step) => {
      const expected = (text.match(/[^\r\n]*(\r\n?|\n)|[^\r\n]+/g) ?? []).map((line) => line.trimEnd());
      expect([...readLineBatches(chunkedSource(text, step), 'any')].flat()).toEqual(expected);
    }),
  );
});

test('a line may reach the limit, but not pass it', () => {
  const read = (text) => [...readLineBatches(chunkedSource(text, 3), '\n', { bytes: 4, message: 'too long' })].flat();
  expect(read('a\nabcd\nabcd')).toEqual(['a', 'abcd', 'abcd']);
  expect(() => read('a\nabcde\n')).toThrow('too long');
});

test('the first and the last lines or bytes are found however the bytes arrive', () => {
  fc.assert(
    fc.property(texts, steps, fc.nat(12), fc.constantFrom(10, undefined), (text, step, count, delimiter) => {
      const units = text.match(delimiter ? /[^\n]*\n|[^\n]+/g : /./gs) ?? [];
      const beforeLast = units.slice(0, Math.max(0, units.length - count)).join('');
      const [first, passed] = [[], []];
      takeFirst(chunkedSource(text, step), { count, delimiter }, (bytes) => first.push(String(bytes)));
      const last = keepLast(chunkedSource(text, step), { count, delimiter }, (bytes) => passed.push(String(bytes)));
      expect([first, passed, last].map((pieces) => pieces.join(''))).toEqual([
        units.slice(0, count).join(''),
        beforeLast,
        text.slice(beforeLast.length),
      ]);

      const file = { read: (buffer, position) => Buffer.from(text).copy(buffer, 0, position) };
      expect(lengthBeforeLast(file, { start: 0, end: text.length }, { count, delimiter })).toBe(beforeLast.length);
    }),
  );
});

test('the first and the last lines of a large input are found', () => {
  const lines = Array.from({ length: 20_000 }, (_, index) => `${'a'.repeat(index % 97)}\n`);
  const bytes = Buffer.from(lines.join(''));
  const file = { read: (buffer, position) => bytes.copy(buffer, 0, position) };
  const lengthOfFirst = (count) => lines.slice(0, count).join('').length;
  fc.assert(
    fc.property(fc.nat(lines.length), fc.integer({ min: 5000, max: 70_000 }), (count, step) => {
      const amount = { count, delimiter: 10 };
      let [first, passed] = [0, 0];
      takeFirst(chunkedSource(bytes, step), amount, ({ length }) => {
        first += length;
      });
      keepLast(chunkedSource(bytes, step), amount, ({ length }) => {
        passed += length;
      });
      const beforeLast = lengthOfFirst(lines.length - count);
      expect([first, passed]).toEqual([lengthOfFirst(count), beforeLast]);
      expect(lengthBeforeLast(file, { start: 0, end: bytes.length }, amount)).toBe(beforeLast);
    }),
    { numRuns: fc.readConfigureGlobal().numRuns / 4 },
  );
});

test('text with a byte order mark is decoded however the bytes arrive', () => {
  const encoders = [
    (text) => Buffer.from(text),
    (text) => Buffer.from(text, 'utf16le'),
    (text) => Buffer.from(text, 'utf16le').swap16(),
  ];
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme' }), steps, fc.constantFrom(...encoders), (text, step, encode) => {
      const decoded = Array.from(
        readChunks(decodeSource(chunkedSource(encode(`\ufeff${text}`), step), 'auto')),
        (chunk) => Buffer.from(chunk),
      );
      expect(Buffer.concat(decoded).toString()).toBe(text);
    }),
  );
});
