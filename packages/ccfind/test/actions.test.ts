import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { beforeCall, IS_LINUX, IS_UNIX, preloading, runTool, success, systemError, withFixture } from '#harness';

const remaining = (cwd) => readdirSync(cwd, { recursive: true }).sort();

test.runIf(IS_UNIX)('-delete removes a link, never what it points to', () =>
  withFixture(
    { 'keep/file': '', 'junk/sub/file': '', 'junk/link': { link: '../keep' }, door: { link: 'keep' } },
    async (cwd) => {
      expect(await runTool(['-H', 'junk', 'door', '-delete'], { cwd })).toEqual(success(''));
      expect(remaining(cwd)).toEqual(['keep', 'keep/file']);
    },
  ),
);

test.each([['-bogus'], ['-o', '-prune'], ['(']])('nothing is deleted when %s follows', (...rest) =>
  withFixture({ file: '' }, async (cwd) => {
    expect((await runTool(['.', '-delete', ...rest], { cwd })).status).toBe(1);
    expect(remaining(cwd)).toEqual(['file']);
  }),
);

test.each([
  [['-size', '+0', '-delete', '-printf', '%s %p\n'], '3 ./full\n'],
  [['-empty', '-delete', '-links', '1', '-print'], './empty\n'],
])('the stat result from before -delete is still available after it: %s', (words, stdout) =>
  withFixture({ full: 'hi\n', empty: '' }, async (cwd) => {
    expect(await runTool(['.', '-type', 'f', ...words], { cwd })).toEqual(success(stdout));
  }),
);

test('a batch too long for one command is split, and no file is lost', () => {
  const files = Object.fromEntries(Array.from({ length: 1500 }, (_, index) => [String(index).padEnd(120, 'x'), '']));
  return withFixture(files, async (cwd) => {
    const { stdout } = await runTool(
      ['-type', 'f', '-exec', process.execPath, '-p', 'process.argv.length - 1', '{}', '+'],
      { cwd },
    );
    const batches = stdout.trim().split('\n').map(Number);
    expect(batches.length).toBeGreaterThan(1);
    expect(batches.reduce((a, b) => a + b)).toBe(1500);
  });
});

test('stat is called on a file only when a test needs it', () =>
  withFixture({ 'dir/file': '' }, async (cwd) => {
    // Make the second `lstatSync` call fail. The first call is always made, for the starting point `dir`.
    const env = preloading(cwd, beforeCall('lstatSync', 2, systemError('it looked')));
    expect(await runTool(['dir', '-type', 'f', '-name', 'f*'], { cwd, env })).toEqual(success('dir/file\n'));
    expect((await runTool(['dir', '-type', 'f', '-size', '0'], { cwd, env })).stderr).toBe(
      'ccfind: dir/file: it looked\n',
    );
  }));

test('days are counted whole', () => {
  const modified = new Date(Date.now() - 3.5 * 86_400_000).toISOString();
  return withFixture({ file: { modified } }, async (cwd) => {
    const tests = ['3', '4', '+2', '+3', '-3', '-4'].flatMap((days) => ['-mtime', days, '-printf', `${days} `, ',']);
    expect(await runTool(['file', ...tests, '-false'], { cwd })).toEqual(success('3 +2 -4 '));
  });
});

test('after -daystart, days end at local midnight', () => {
  const files = { before: '2021-01-04T23:59:59-05:00', after: '2021-01-05T00:00:01-05:00' };
  const fixture = Object.fromEntries(Object.entries(files).map(([name, modified]) => [name, { modified }]));
  return withFixture(fixture, async (cwd) => {
    const env = { TZ: 'EST5', ...preloading(cwd, "Date.now = () => Date.parse('2021-01-05T12:00:00-05:00');") };
    const tests = ['-mtime', '0', '-printf', '%p:now ', ',', '-daystart', '-mtime', '0', '-printf', '%p:today '];
    expect(await runTool(['before', 'after', ...tests], { cwd, env })).toEqual(
      success('before:now after:now after:today '),
    );
  });
});

test.runIf(IS_LINUX).each(['dir', '«ff»'])('-execdir blames the directory %s if it is gone', (name) =>
  withFixture({ [`top/${name}/file`]: '' }, async (cwd) => {
    const words = ['top', '-type', 'f', '-exec', 'rm', '-r', 'top', ';', '-execdir', 'echo', ';'];
    expect(await runTool(words, { cwd })).toEqual({
      stdout: '',
      stderr: expect.stringMatching(/^ccfind: '?top\/.*: No such file or directory\n$/),
      status: 1,
    });
  }),
);

test.runIf(IS_UNIX)('-ignore_readdir_race ignores a directory that has become a file', () =>
  withFixture({ 'top/dir/file': '' }, async (cwd) => {
    const replace = ['-exec', 'rm', '-r', '{}', ';', '-exec', 'touch', '{}', ';', '-print'];
    expect(await runTool(['top', '-mindepth', '1', '-ignore_readdir_race', ...replace], { cwd })).toEqual(
      success('top/dir\n'),
    );
  }),
);

test.runIf(IS_UNIX)('a script without a #! line runs where the system refuses it, as on macOS', () =>
  withFixture({ script: { text: 'echo "got $1"', mode: '755' } }, async (cwd) => {
    const refuses = `const child = require('node:child_process'); const { spawnSync } = child;
      const error = Object.assign(new Error(), { code: 'Unknown system error -8', errno: -8 });
      child.spawnSync = (file, ...rest) => (file === './script' ? { error } : spawnSync(file, ...rest));`;
    const args = ['script', '-exec', './script', '{} $HOME', ';'];
    expect(await runTool(args, { cwd, env: preloading(cwd, refuses) })).toEqual(success('got script $HOME\n'));
  }),
);
