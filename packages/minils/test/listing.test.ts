import { expect, test } from 'vitest';
import {
  beforeCall,
  HAS_TERMINAL,
  IS_UNIX,
  preloading,
  runOnTerminal,
  runTool,
  success,
  systemError,
  withFixture,
} from '#harness';
import { Colorizer } from '../src/print/colorizer.ts';
import { relativeFormat } from '../src/print/relative-time.ts';

test.runIf(HAS_TERMINAL)('a terminal gets a grid as wide as it is, with quotes and colour', () =>
  withFixture({ 'a b': '', cherry: '', 'dir/': null, elderberry: '' }, async (cwd) => {
    expect(await runOnTerminal('stty cols 22; minils', { cwd })).toBe(
      "'a b'     \x1b[0m\x1b[01;34mdir\x1b[0m\n cherry   elderberry\n",
    );
    expect(await runOnTerminal('minils -d dir', { cwd, env: { NO_COLOR: '1' } })).toBe('dir\n');
  }),
);

test('stat is not called unless a flag needs it', () =>
  withFixture({ 'dir/a': '' }, async (cwd) => {
    const env = preloading(cwd, beforeCall('lstatSync', 1, systemError('it looked')));
    expect(await runTool(['-Rp'], { cwd, env })).toEqual(success('.:\ndir/\n\n./dir:\na\n'));
    expect((await runTool(['-t'], { cwd, env })).stderr).toBe('minils: ./dir: it looked\n');
  }));

test.runIf(IS_UNIX)('a file that vanishes gets question marks', () =>
  withFixture({ a: '', b: '' }, async (cwd) => {
    const env = preloading(cwd, beforeCall('lstatSync', 2, "fs.unlinkSync('b')"));
    expect(await runTool(['--columns=size,name'], { cwd, env })).toEqual({
      stdout: '0 a\n? b\n',
      stderr: 'minils: ./b: No such file or directory\n',
      status: 1,
    });
  }),
);

test('a time is recent for six months', () => {
  const daysAgo = (days) => ({ modified: new Date(Date.now() - days * 86_400_000).toISOString() });
  return withFixture({ future: daysAgo(-1), old: daysAgo(183), recent: daysAgo(182) }, async (cwd) => {
    const outcome = await runTool(['--columns=modified,name', '--time-style=+year\ntime'], { cwd });
    expect(outcome).toEqual(success('year future\nyear old\ntime recent\n'));
  });
});

test('relative times are in whole units, and line up even in plain -l', () => {
  const hours = { a: -24 * 800, b: -24 * 45, c: -73, d: -1.5, e: -0.51, f: 2, g: 24 * 400 };
  const fixture = Object.entries(hours).map(([name, count]) => [
    name,
    { modified: new Date(Date.now() + count * 3_600_000).toISOString() },
  ]);
  return withFixture(Object.fromEntries(fixture), async (cwd) => {
    const { stdout } = await runTool(['-gG', '--time-style=relative'], { cwd });
    expect(stdout.match(/(?<= 1 0 ).*/g)).toEqual([
      '2 years ago    a',
      '1 month ago    b',
      '3 days ago     c',
      '1 hour ago     d',
      '30 minutes ago e',
      'in 2 hours     f',
      'in 1 year      g',
    ]);
  });
});

test('a file that is written during the listing is not in the future', () => {
  let clock = 0n;
  const format = relativeFormat(() => clock, clock);
  const seconds = (count) => BigInt(count) * 1_000_000_000n;
  clock = seconds(5);
  expect([-1, 0, 4, 30].map(seconds).map(format)).toEqual(['1 second ago', 'now', 'now', 'in 30 seconds']);
});

test.runIf(HAS_TERMINAL)('a bare --icons means on a terminal', () =>
  withFixture({ 'a.ts': '' }, async (cwd) =>
    expect(await runOnTerminal('minils --icons', { cwd })).toBe('\ue628 a.ts\n'),
  ),
);

test('each listing calls writeOnce with a reset before its first colour, since any listing may be printed first', () => {
  const written = [];
  const output = { write: (text) => written.push(text), writeOnce: (_, reset) => written.push(`(once ${reset})`) };
  const colorizer = new Colorizer({ codes: { lc: '<', rc: '>', rs: '0' }, suffixes: [] }, output);
  for (const name of ['a', 'b'])
    colorizer.startListing().write(`- ${colorizer.paint(name, '1', false)}${colorizer.paint(name, '2', false)}`);
  expect(written.join('')).toBe('- (once <0>)<1>a<0><2>a<0>- (once <0>)<1>b<0><2>b<0>');
});

test('a reset as `tput sgr0` writes it adds nothing to the width of a name', () =>
  withFixture({ 'a/': null, 'b/': null, c: '' }, async (cwd) => {
    const env = { LS_COLORS: 'ec=\\e(B\\e[m:di=1' };
    const { stdout } = await runTool(['--columns=name,links', '--color=always'], { cwd, env });
    expect(stdout.replaceAll('\x1b(B\x1b[m', '').replaceAll('\x1b[1m', '')).toMatch(/^a \d\nb \d\nc 1\n$/);
  }));
