import { expect, test } from 'vitest';
import { runTool, success, withFixture } from '#testing';

const multiples = (step) =>
  Array.from({ length: 90_000 / step }, (_, index) => `${String(index * step).padStart(8, '0')}\n`).join('');

test('lines are compared, and their order checked, across blocks', () =>
  withFixture({ twos: multiples(2), threes: multiples(3) }, async (cwd) => {
    const outcome = await runTool(['-12', '--check-order', '--total', 'twos', 'threes'], { cwd });
    expect(outcome).toEqual(success(`${multiples(6)}30000\t15000\t15000\ttotal\n`));
  }));
