import { toBytes } from '@tools/core/bytes';
import { betweenAssertions, decodeLossless, readRegex, toRegExp } from '@tools/core/pattern';
import { ScanBuffer } from '@tools/core/scan';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Search } from '../src/gather/search.ts';
import { Matcher } from '../src/match/matcher.ts';

const LONG = 'Quiz-'.repeat(8);
const WORDS = ['z', 'Qz', 'qZ', 'zq', 'ПР', 'пр', 'é', '7', '@', '`', ' ', 'a', LONG, `${LONG.slice(0, 35)}x`];
const atoms = fc.constantFrom(
  ...WORDS,
  ...WORDS,
  '[qz]',
  '[0-9]',
  '[^a]',
  '.',
  '(z|Q7)',
  'z+',
  'q?',
  'z{2}',
  '^',
  '\\b',
);
const patterns = fc
  .array(fc.array(atoms, { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 4 })
  .map((branches) => branches.map((branch) => branch.join('')).join('|'));
/** Pieces of random input. The runs of `-` shift the words across the boundaries of the kernel's SIMD vectors. */
const pieces = fc.oneof(
  fc.constantFrom(...WORDS, '\n', '\n', '\n', '\0', '\r').map(toBytes),
  fc.constant('\xd0'),
  fc.nat(70).map((length) => '-'.repeat(length)),
);
const inputs = fc.array(pieces, { maxLength: 60, size: 'max' }).map((all) => all.join(''));
const options = fc.record({
  ignoreCase: fc.boolean(),
  inverts: fc.boolean(),
  utf8: fc.boolean(),
  scope: fc.constantFrom('anywhere', 'anywhere', 'word', 'line'),
  binaryFiles: fc.constantFrom('text', 'binary'),
  lineEnd: fc.constantFrom('\n', '\n', '\0'),
});
const readSizes = fc.array(fc.integer({ min: 1, max: 300 }), { minLength: 1 });

function search(settings, input, sizes, buffer, bareLines = undefined) {
  const lines = [];
  const line = ({ number, offset, text }) => lines.push({ number, offset, text });
  const printer = { startGroup() {}, line, bareLines };
  let [rest, reads] = [Buffer.from(input, 'latin1'), 0];
  const read = (target) => {
    const length = rest.copy(target, 0, 0, sizes[reads++ % sizes.length]);
    rest = rest.subarray(length);
    return length;
  };
  const { count } = new Search({ settings, matcher: new Matcher(settings), printer, buffer }).run({ read });
  return { count, lines };
}

function selectedLines({ patterns: [pattern], scope, lineEnd, binaryFiles, inverts, ...settings }, input) {
  const node = readRegex(pattern, settings);
  const edges = { word: ['no-word-before', 'no-word-after'], line: ['start', 'end'] }[scope];
  const expression = toRegExp(edges ? betweenAssertions(edges[0], node, edges[1]) : node, settings);
  const texts = input.split(lineEnd === '\n' && binaryFiles === 'binary' ? /[\n\0]/ : lineEnd);
  if (texts.at(-1) === '') texts.pop();
  return texts
    .map((text, index) => ({ number: index + 1, offset: texts.slice(0, index).join('').length + index, text }))
    .filter(({ text }) => expression.test(decodeLossless(text, settings.utf8)) !== inverts);
}

test.each([
  ['the kernel', 0, true],
  ['the JavaScript fallback', Number.POSITIVE_INFINITY, false],
])('%s selects the same lines as a line-by-line test, for any read sizes', (_, inputBeforeKernel, usesKernel) => {
  // All runs share one buffer, so each search has stale bytes from the previous search just after its own input.
  const buffer = new ScanBuffer(inputBeforeKernel);
  fc.assert(
    fc.property(patterns, inputs, options, readSizes, (pattern, input, given, sizes) => {
      const limits = { maxCount: Number.POSITIVE_INFINITY, linesBefore: 0, linesAfter: 0, numbersLines: true };
      const settings = { ...given, ...limits, patterns: [toBytes(pattern)], dialect: 'extended' };
      const asText = { ...settings, binaryFiles: 'text' };
      const selected = selectedLines(asText, input);
      expect(search({ ...asText, report: 'lines' }, input, sizes, buffer).lines).toEqual(selected);
      const bare = [];
      const printBare = (lines) => bare.push(lines.toString('latin1'));
      expect(search({ ...asText, report: 'lines' }, input, sizes, buffer, printBare).count).toBe(selected.length);
      expect(bare.join('')).toBe(selected.map(({ text }) => text + given.lineEnd).join(''));
      expect(search({ ...settings, report: 'count' }, input, sizes, buffer).count).toBe(
        selectedLines(settings, input).length,
      );
    }),
  );
  expect(buffer.kernel !== undefined).toBe(usesKernel);
});

test('an empty group that is repeated countless times does not slow down literal extraction', () => {
  const pattern = `Qz${'('.repeat(13)})${'{8})'.repeat(12)}`;
  const settings = {
    patterns: [pattern],
    dialect: 'extended',
    scope: 'anywhere',
    lineEnd: '\n',
    report: 'count',
    maxCount: 9,
  };
  expect(search(settings, 'a Qz\nb\n', [9], new ScanBuffer(0)).count).toBe(1);
});

test('the kernel takes over in the middle of an input', () => {
  const settings = { patterns: ['Qz'], scope: 'anywhere', lineEnd: '\n', report: 'count', maxCount: 1000 };
  const buffer = new ScanBuffer(100);
  expect(search(settings, 'a Qz\nb\n'.repeat(50), [3], buffer).count).toBe(50);
  expect(buffer.kernel).toBeDefined();
});
