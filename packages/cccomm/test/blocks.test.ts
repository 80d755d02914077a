import { toBytes } from '@tools/core/bytes';
import { Slice } from '@tools/core/io';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runTool, success, withFixture } from '#harness';
import { readLocale } from '../../core/src/text/locale.ts';
import { lineOrder } from '../src/line-order.ts';

const multiples = (step) =>
  Array.from({ length: 90_000 / step }, (_, index) => `${String(index * step).padStart(8, '0')}\n`).join('');

test('lines are compared, and their order checked, across blocks', () =>
  withFixture({ twos: multiples(2), threes: multiples(3) }, async (cwd) => {
    const outcome = await runTool(['-12', '--check-order', '--total', 'twos', 'threes'], { cwd });
    expect(outcome).toEqual(success(`${multiples(6)}30000\t15000\t15000\ttotal\n`));
  }));

test.each(['C.UTF-8', 'en_US.UTF-8'])('long lines are ordered as short ones are, in %s', (LANG) => {
  const compare = lineOrder(
    readLocale((name) => ({ LANG })[name]),
    true,
  );
  const order = (a, b) => Math.sign(compare(Slice.of(toBytes(a)), Slice.of(toBytes(b))));
  const texts = fc.string({ unit: fc.constantFrom(...'aAbéÉß_+1'), maxLength: 4 });
  fc.assert(
    fc.property(texts, texts, fc.integer({ min: 32_760, max: 32_770 }), fc.nat(1), (a, b, length, tail) => {
      const lengthen = (text, count) => 'x'.repeat(count) + text + 'y'.repeat(count * 3 * tail);
      expect(order(lengthen(a, length), lengthen(b, length))).toBe(order(lengthen(a, 9), lengthen(b, 9)));
    }),
    { numRuns: fc.readConfigureGlobal().numRuns / 4 },
  );
});
