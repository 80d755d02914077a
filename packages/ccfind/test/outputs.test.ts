import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import {
  forceWorkers,
  HAS_TERMINAL,
  IS_UNIX,
  preloading,
  runOnTerminal,
  runScript,
  runTool,
  success,
  withFixture,
} from '#harness';

const read = (cwd, name) => readFileSync(join(cwd, name), 'utf8');

test('a file is emptied or created even if nothing matches', () =>
  withFixture({ old: 'text' }, async (cwd) => {
    expect(await runTool(['-false', '-fprint', 'old', '-fls', 'new'], { cwd })).toEqual(success(''));
    expect([read(cwd, 'old'), read(cwd, 'new')]).toEqual(['', '']);
  }));

test.each([['-bogus'], ['-fprint', 'missing/out'], ['-files0-from', 'missing']])(
  'a file is not emptied when %s follows',
  (...rest) =>
    withFixture({ old: 'text' }, async (cwd) => {
      expect((await runTool(['-fprint', 'old', ...rest], { cwd })).status).toBe(1);
      expect(read(cwd, 'old')).toBe('text');
    }),
);

test('two names of one file do not write over each other', () =>
  withFixture({ a: '', b: '' }, async (cwd) => {
    await runTool(['a', 'b', '-fprint', 'out', '-fprint0', './out', '-fprintf', 'out', '%s|'], { cwd });
    expect(read(cwd, 'out')).toBe('a\na\x000|b\nb\x000|');
  }));

test('with --json, each output is an array of its own', () =>
  withFixture({ a: '', b: '' }, async (cwd) => {
    const { stdout } = await runTool(['--json', 'a', 'b', '-fprint', 'out', '-name', 'b', '-print'], { cwd });
    const paths = (text) => JSON.parse(text).map(({ path }) => path);
    expect([paths(read(cwd, 'out')), paths(stdout)]).toEqual([['a', 'b'], ['b']]);
  }));

test.runIf(IS_UNIX)('a file keeps what it was given when standard output fails', () =>
  withFixture({ a: '' }, async (cwd) => {
    expect((await runScript('ccfind a missing -fprint out -print 1<a', { cwd })).status).toBe(1);
    expect(read(cwd, 'out')).toBe('a\n');
  }),
);

test.runIf(HAS_TERMINAL).each([
  ['-fprint /dev/tty', 'in/a?b\n'],
  ['-fprintf /dev/stderr %f', 'a?b'],
  ['-ok true \\;', '< true ... in/a?b > ? '],
])('%s sends no control character to a terminal', (action, shown) =>
  withFixture({ 'in/a\x1bb': '' }, async (cwd) => {
    expect(await runOnTerminal(`ccfind in -type f ${action} </dev/null >/dev/null`, { cwd })).toBe(shown);
  }),
);

test('-ls shows the time of day for a recent file', () => {
  const modified = new Date(Date.now() - 179 * 86_400_000).toISOString();
  return withFixture({ file: { modified } }, async (cwd) => {
    expect((await runTool(['file', '-ls'], { cwd })).stdout).toContain(` ${modified.slice(11, 16)} file\n`);
  });
});

test.each([
  ['-print', true],
  ['-ls', false],
  ['-fprint out', false],
])('whether a list is shared between threads with %s: %s', (action, isShared) => {
  const names = Array.from({ length: 300 }, (_, index) => `in/${index}`);
  return withFixture(Object.fromEntries(names.map((name) => [name, ''])), async (cwd) => {
    const env = preloading(cwd, forceWorkers(1));
    const args = ['--jobs=3', '-files0-from', '-', ...action.split(' ')];
    const { stdout } = await runTool(args, { cwd, env, stdin: names.join('\0') });
    expect((stdout || read(cwd, 'out')).match(/in\/\d+/g)).toEqual(names);
    expect(existsSync(join(cwd, 'worker-ran'))).toBe(isShared);
  });
});
