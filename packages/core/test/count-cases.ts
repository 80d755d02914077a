/**
 * Random inputs for the property tests of counting, and the reference implementation that gives the expected counts.
 */
import fc from 'fast-check';
import { COUNT_FIELDS, zeroCounts } from '../src/count/counts.ts';
import { PlainScanner } from '../src/count/plain-scanner.ts';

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
const rawBytes = fc.oneof(fc.uint8Array({ maxLength: 6 }), fc.array(fc.constantFrom(...EDGE_BYTES)).map(Buffer.from));
const joined = (piece) => fc.array(piece, { maxLength: 150, size: 'max' }).map(Buffer.concat);
export const inputs = fc.oneof(joined(text), joined(fc.oneof(text, rawBytes)));
export const locales = fc.record({
  fields: fc.constant(COUNT_FIELDS),
  utf8: fc.boolean(),
  noBreakSpaces: fc.boolean(),
});
export const splitPoints = fc.array(fc.nat(), { maxLength: 40, size: 'max' });

export function reference(bytes, options) {
  const scanner = new PlainScanner(options);
  const counts = { ...zeroCounts(), bytes: bytes.length };
  scanner.window.set(bytes);
  scanner.scan(bytes.length, counts);
  return counts;
}

/** Splits `bytes` at the offsets in `points`, taken modulo its length plus 1, and returns the resulting ranges. */
export function splitIntoRanges(bytes, points) {
  const edges = [...new Set([0, ...points.map((point) => point % (bytes.length + 1)), bytes.length])].sort(
    (a, b) => a - b,
  );
  return edges.slice(1).map((end, index) => ({ start: edges[index], end, isFirst: index === 0 }));
}
