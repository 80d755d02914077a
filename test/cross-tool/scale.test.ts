/** Tests the built tools with very many operands, very deep trees and very long lines. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { bytesOf, IS_LINUX, preloading, runScript, success, withFixture } from '#harness';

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

test.runIf(IS_LINUX).for([
  ['ccgrep -cw "z.*d" long', 'ipsüm'],
  ['ccgrep -aci "END$" long', 'caf«e9»'],
  ['ccgrep -a --jsonl end long | ccwc -l', 'caf«e9»'],
  ['cccomm -i -12 long long | ccwc -l', 'ipsüm'],
])('%s takes under 300 MiB for a line of 20 MB', ([command, word]) =>
  withFixture({}, async (cwd) => {
    const piece = bytesOf(`lorem ${word} `);
    writeFileSync(
      join(cwd, 'long'),
      Buffer.concat([Buffer.from('zebra '), Buffer.alloc(piece.length * 1_700_000, piece), Buffer.from('end\n')]),
    );
    const report = "process.on('exit', () => fs.appendFileSync('peaks', process.resourceUsage().maxRSS + '\\n'));";
    expect(await runScript(command, { cwd, env: preloading(cwd, report) })).toEqual(success('1\n'));
    expect(Math.max(...readFileSync(join(cwd, 'peaks'), 'utf8').split('\n'))).toBeLessThan(300 * 1024);
  }),
);
