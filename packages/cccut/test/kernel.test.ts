import { toBytes } from '@tools/core/bytes';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { chunkedSource } from '#harness';
import { CutBuffer } from '../src/cut-buffer.ts';
import { LineCutter } from '../src/line-cutter.ts';
import { parseSpans } from '../src/spans.ts';
import { lists } from './lists.ts';

const withKernel = new CutBuffer(0);
const withoutKernel = new CutBuffer(Number.POSITIVE_INFINITY);

function cut(text, settings, step, buffer) {
  let written = '';
  const writeBlock = (block) => {
    written += Buffer.from(block).toString('latin1');
  };
  new LineCutter(settings, { writeBlock }, buffer).cut(chunkedSource(Buffer.from(text, 'latin1'), step));
  return written;
}

const VALID = ['\xc2\x80', '\xe2\x82\xac', '\xf0\x9f\x98\x80', '\xf8\x88\x80\x80\x80', '\xfc\x84\x80\x80\x80\x80'];
const INVALID = ['\x80', '\xff', '\xe2\x82', '\xc1\xbf', '\xe0\x9f\xbf', '\xed\xa0\x80', '\xf0\x8f\xbf\xbf'];
const pieces = fc.oneof(
  { arbitrary: fc.constantFrom(...'abc,,,\n\n\0\r'), weight: 6 },
  fc.constantFrom(...VALID, ...INVALID),
  fc.tuple(fc.constantFrom('x', ',', 'y,', VALID[1]), fc.nat(140)).map(([text, count]) => text.repeat(count)),
);
const texts = fc.string({ unit: pieces, size: 'medium' });
const steps = fc.integer({ min: 1, max: 2000 });
const delimiters = [',', ':', '<>', '0123456789abcdef', '0123456789abcdefg'];

test.each([
  ['fields', delimiters],
  ['bytes', ['', ...delimiters]],
  ['unsplit-bytes', ['', ...delimiters]],
  ['characters', ['', ...delimiters]],
])('the kernel cuts %s as the JavaScript fallback does', (unit, outputDelimiters) => {
  const anySettings = fc.record({
    unit: fc.constant(unit),
    spans: lists,
    delimiter: fc.oneof({ arbitrary: fc.constant(','), weight: 3 }, fc.constantFrom('\0', '\n', '\x80', VALID[1])),
    outputDelimiter: fc.constantFrom(...outputDelimiters),
    onlyDelimited: fc.boolean(),
    lineEnd: fc.constantFrom('\n', '\0'),
    utf8: fc.boolean(),
  });
  fc.assert(
    fc.property(texts, anySettings, steps, (text, settings, step) => {
      expect(cut(text, settings, step, withKernel)).toBe(cut(text, settings, step, withoutKernel));
    }),
  );
  expect(withKernel.kernel).toBeDefined();
});

test('the kernel splits at blanks as the JavaScript fallback does', () => {
  const spaces = [...'\u1680\u2000\u2007\u200a\u200b\u205f\u3000\u3001\u00a0'].map(toBytes);
  const blanks = fc.oneof(fc.constantFrom(' ', '\t', ' '.repeat(20)), fc.constantFrom(...spaces, '\xe2\x80'));
  const anySettings = fc.record({
    unit: fc.constant('fields'),
    spans: lists,
    blanks: fc.constantFrom('trimmed', 'untrimmed'),
    delimiter: fc.constant('\t'),
    outputDelimiter: fc.constantFrom('\t', ...delimiters),
    onlyDelimited: fc.boolean(),
    lineEnd: fc.constantFrom('\n', '\0'),
    utf8: fc.boolean(),
  });
  const spacedTexts = fc.string({ unit: fc.oneof(pieces, blanks), size: 'medium' });
  fc.assert(
    fc.property(spacedTexts, anySettings, steps, (text, settings, step) => {
      expect(cut(text, settings, step, withKernel)).toBe(cut(text, settings, step, withoutKernel));
    }),
  );
});

test.each([
  ['fits in the space before the input buffer', 50_000],
  ['does not fit in the space before the input buffer', 400_000],
])('output that outgrows its input and %s', (_, length) => {
  const outputDelimiter = '0123456789abcdef';
  const settings = { unit: 'fields', spans: parseSpans('-f', '1-'), delimiter: ',', outputDelimiter, lineEnd: '\n' };
  const text = `${','.repeat(length)}a\nb,c\n`;
  expect(cut(text, settings, text.length, withKernel)).toBe(text.replaceAll(',', outputDelimiter));
});

test('a list that is too long for the kernel', () => {
  const list = Array.from({ length: 9000 }, (_, index) => 2 * index + 2).join();
  const settings = {
    unit: 'bytes',
    spans: parseSpans('-b', list),
    delimiter: '\t',
    outputDelimiter: '',
    lineEnd: '\n',
  };
  expect(cut('ab'.repeat(10_000), settings, 20_000, withKernel)).toBe(`${'b'.repeat(9000)}\n`);
});
