/** Very many operands and very deep trees, through the built bins. */
import { describe, expect, test } from 'vitest';
import { IS_LINUX, runScript, success, withFixture } from '#testing';

describe.runIf(IS_LINUX)('with 64 descriptors', () => {
  test.each([
    ['ccwc -l --total=never', 100_000],
    ['minils', 100_000],
    ['scry -c %n', 100_000],
    ['cccat', 5000],
    ['cchead -q', 5000],
    ['cctail -q', 5000],
    ['cccut -f1', 5000],
    ['ccfind', 5000],
    ['ccgrep x', 5000],
  ])('%s takes %i operands', (tool, count) =>
    withFixture({ f: 'x\n' }, async (cwd) => {
      const script = `ulimit -n 64; ${tool} $(printf 'f %.0s' {1..${count}}) | ccwc -l`;
      expect(await runScript(script, { cwd })).toEqual(success(`${count}\n`));
    }),
  );

  test('every walker gets to the bottom of a tree 1,000 deep', () => {
    const leaf = `${'d/'.repeat(1000)}leaf`;
    const walkers = [
      'ccwc -r d',
      'minils -R d',
      'minils --tree --git-ignore d',
      'scry -R -c %n d',
      'ccfind -L d -depth',
      'ccgrep -r x d',
      "cccat 'd/**/leaf'",
    ];
    return withFixture({ [leaf]: 'x leaf\n' }, async (cwd) => {
      for (const walker of walkers) {
        expect(await runScript(`ulimit -n 64; ${walker} | ccgrep -c 'leaf$'`, { cwd }), walker).toEqual(success('1\n'));
      }
    });
  });
});
