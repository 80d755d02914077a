import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { chunkedSource } from '#harness';
import { ByteCounter } from '../src/scan/byte-counter.ts';
import { LineReader, ScanBuffer } from '../src/scan/index.ts';

const runs = fc.tuple(fc.constantFrom('a', 'é', '\n', '\0', 'b\n'), fc.oneof(fc.nat(3), fc.nat(130)));
const texts = fc.array(runs).map((all) => all.map(([text, count]) => text.repeat(count)).join(''));
const steps = fc.integer({ min: 1, max: 400 });

function readLines(text, step, lineEnd, buffer) {
  const reader = new LineReader(chunkedSource(text, step), lineEnd, () => {}, buffer);
  const lines = [];
  while (reader.next()) lines.push(Buffer.from(reader.line.toString(), 'latin1').toString());
  return lines;
}

function split(text, lineEnd) {
  const lines = text.split(lineEnd);
  return lines.at(-1) === '' ? lines.slice(0, -1) : lines;
}

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

test('lines are the same no matter when the kernel is loaded', () => {
  fc.assert(
    fc.property(texts, steps, fc.constantFrom('\n', '\0'), fc.nat(200), (text, step, lineEnd, inputBeforeKernel) => {
      const buffer = new ScanBuffer(inputBeforeKernel);
      expect(readLines(text, step, lineEnd, buffer)).toEqual(split(text, lineEnd));
      expect(buffer.kernel !== undefined).toBe(Buffer.byteLength(text) >= inputBeforeKernel);
    }),
  );
});

test('bytes are counted in each chunk alone, up to a limit', () => {
  fc.assert(
    fc.property(fc.array(texts), fc.integer({ min: 1, max: 300 }), fc.nat(200), (chunks, max, inputBeforeKernel) => {
      const counter = new ByteCounter(0x0a, new ScanBuffer(inputBeforeKernel));
      for (const chunk of chunks.map((text) => Buffer.from(text))) {
        const ends = [...chunk.keys()].filter((index) => chunk[index] === 0x0a).map((index) => index + 1);
        const expected = { found: Math.min(max, ends.length), end: ends[max - 1] ?? chunk.length };
        expect(counter.countUpTo(chunk, max)).toEqual(expected);
      }
    }),
  );
});

const MANY_THEN_LONG = `${'\n'.repeat(5000)}${'ab\n'.repeat(5000)}${'c'.repeat(900_000)}\nd`;

test('a block may have more lines than the kernel lists, and a line may outgrow the input buffer', () => {
  const buffer = new ScanBuffer(0);
  expect(readLines(MANY_THEN_LONG, 50_000, '\n', buffer)).toEqual(split(MANY_THEN_LONG, '\n'));
  expect(buffer.kernel).toBeDefined();
});

test('lines are read without WebAssembly', () => {
  vi.stubGlobal('WebAssembly', undefined);
  expect(readLines(MANY_THEN_LONG, 50_000, '\n', new ScanBuffer(0))).toEqual(split(MANY_THEN_LONG, '\n'));
});

test('reading continues when the kernel cannot get more memory', () => {
  const buffer = new ScanBuffer(0);
  readLines('a\n', 2, '\n', buffer);
  vi.spyOn(buffer.kernel.memory, 'grow').mockImplementation(() => {
    throw new RangeError('out of memory');
  });
  expect(readLines(MANY_THEN_LONG, 50_000, '\n', buffer)).toEqual(split(MANY_THEN_LONG, '\n'));
  expect(buffer.kernel).toBeUndefined();
});

test('all counters share one kernel', () => {
  const chunk = Buffer.alloc(300 * 1024, 'line\n');
  const countTwice = () => {
    const counter = new ByteCounter(0x0a);
    return counter.countUpTo(chunk, Infinity).found + counter.countUpTo(chunk, Infinity).found;
  };
  countTwice();
  const loads = vi.spyOn(WebAssembly, 'Instance');
  expect(countTwice()).toBe((2 * chunk.length) / 5);
  expect(loads).not.toHaveBeenCalled();
  loads.mockRestore();
});
