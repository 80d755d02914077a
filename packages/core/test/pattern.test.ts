import fc from 'fast-check';
import { expect, test } from 'vitest';
import { acceptedShare } from '#harness';
import { toBytes } from '../src/bytes/index.ts';
import { ToolError } from '../src/io/index.ts';
import { decodeLossless, encodeLossless, readRegex, toRegExp, wildcard } from '../src/pattern/index.ts';

const bytes = fc.uint8Array().map((array) => Buffer.from(array).toString('latin1'));
const randomPattern = fc.string({
  unit: fc.constantFrom(...'ab\\\\[]^$()|{}1,*+?.-:!\xff', '[:alpha:]', toBytes('é')),
});

test.each([
  ['*.ts', 'a.ts', true],
  ['*.ts', 'a.tsx', false],
  ['?', 'é', true],
  ['[!a-c]*', 'dog', true],
  ['[]x]', ']', true],
  ['[[:upper:]]', 'É', true],
  ['\\*', 'a', false],
  ['[', '[', true],
  ['(a|b)', 'a', false],
  [`${'*a'.repeat(30)}b`, 'a'.repeat(200), false],
])('the wildcard %s on %s is %s', (pattern, name, matches) => {
  expect(wildcard(toBytes(pattern), { utf8: true })(toBytes(name))).toBe(matches);
});

test('encodeLossless reverses decodeLossless for any bytes', () => {
  fc.assert(fc.property(bytes, fc.boolean(), (text, utf8) => encodeLossless(decodeLossless(text, utf8)) === text));
});

test('any wildcard compiles, and escaped it matches itself', () => {
  fc.assert(
    fc.property(randomPattern, (pattern) => {
      wildcard(pattern, { utf8: true });
      return wildcard(pattern.replace(/[\\*?[]/g, '\\$&'), { utf8: true })(pattern);
    }),
  );
});

test('any regular expression compiles, or is refused with a ToolError', () => {
  const share = acceptedShare(
    fc.tuple(randomPattern, fc.constantFrom('basic', 'extended')),
    ([pattern, dialect]) => toRegExp(readRegex(pattern, { dialect, utf8: true }), { utf8: true, ignoreCase: false }),
    {
      accepted: (expression) => expect(expression).toBeInstanceOf(RegExp),
      refused(error, [pattern]) {
        expect(error).toBeInstanceOf(ToolError);
        expect(pattern).toMatch(/[\\[({]/);
      },
    },
  );
  expect(share).toBeGreaterThan(0.5);
});
