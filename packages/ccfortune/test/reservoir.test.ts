import { expect, test } from 'vitest';
import { preloading, runTool, success, systemError, withFixture } from '#harness';
import { BUILT_IN_ENTRIES } from '../src/built-in.ts';
import { Reservoir } from '../src/reservoir.ts';

function draw(seed, items) {
  const reservoir = new Reservoir(String(seed));
  for (const item of items) reservoir.add(item);
  return reservoir.sample;
}

test('every entry is equally likely', () => {
  const wins = [0, 0, 0, 0, 0];
  for (let seed = 0; seed < 10_000; seed++) wins[draw(seed, wins.keys())]++;
  // Each item should be picked about 2,000 times. The margin of 160 is four standard deviations.
  for (const count of wins) expect(Math.abs(count - 2000)).toBeLessThan(160);
});

test('a seed repeats its choice', async () => {
  const entries = Array.from({ length: 100 }, (_, index) => `entry ${index}\n`);
  expect(await runTool(['--seed', '007', '-'], { stdin: entries.join('%\n') })).toEqual(success(draw(7, entries)));
});

test('with no fortunes installed, the built-in entries are used', () =>
  withFixture({}, async (cwd) => {
    const env = preloading(cwd, `fs.statSync = () => { ${systemError('nothing is installed')} };`);
    expect(await runTool(['--seed=1'], { env })).toEqual(success(`${draw(1, BUILT_IN_ENTRIES)}\n`));
  }));
