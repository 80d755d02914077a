import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { forceWorkers, HAS_TERMINAL, preloading, runBin, runOnTerminal, withFixture } from '#harness';

const SEED = fc.readConfigureGlobal().seed;

/**
 * Returns a fixture of 600 paths that are hard links to at most 200 files, and a function that gives a directory's
 * expected total size.
 *
 * The top directory gets 300 of the paths. One thread-pool task handles at most 256 files, so this also tests a
 * directory that is split between tasks.
 */
function linkedTree() {
  const directories = fc.array(fc.constantFrom('a/', 'b/', '.c/'), { minLength: 1, maxLength: 4, size: 'max' });
  const samples = fc.sample(fc.tuple(directories, fc.nat(199)), { seed: SEED, numRuns: 600, unbiased: true });
  const names = samples.map(([path, file], index) => ({ path: `t/${index % 2 ? path.join('') : ''}f${index}`, file }));
  const fixture = names.map(({ path, file }) => {
    const first = names.find((name) => name.file === file).path;
    return [path, first === path ? { size: file + 1 } : { hardLink: '../'.repeat(path.split('/').length - 1) + first }];
  });
  const totalOf = (directory) => {
    const files = new Set(names.filter(({ path }) => path.startsWith(`${directory}/`)).map(({ file }) => file));
    return [...files].reduce((sum, file) => sum + file + 1, 0);
  };
  return { fixture: Object.fromEntries(fixture), totalOf };
}

test.each(['minils -RA', 'minils -A', 'minils -d', 'minils -RA --only-dirs', 'scry -R', 'scry --depth=2'])(
  'each directory counts a hard-linked file once: %s',
  (command) => {
    const [tool, ...args] = `${command} --total-size --json t`.split(' ');
    const { fixture, totalOf } = linkedTree();
    return withFixture(fixture, async (cwd) => {
      for (const [jobs, env] of [
        [1, {}],
        [3, preloading(cwd, forceWorkers(SEED))],
      ]) {
        const { stdout } = await runBin(tool, [`--jobs=${jobs}`, ...args], { cwd, env });
        const directories = JSON.parse(stdout).filter(({ type }) => type === 'directory');
        expect(directories).not.toHaveLength(0);
        for (const { path, totalSize } of directories) expect([path, totalSize]).toEqual([path, totalOf(path)]);
      }
    });
  },
);

test('the sizes of many small directories add up on several threads', () => {
  const files = Array.from({ length: 600 }, (_, index) => [`t/${index % 3}/${index % 60}/${index}/f`, { size: 10 }]);
  return withFixture(Object.fromEntries(files), async (cwd) => {
    const args = ['--jobs=3', '--depth=2', '--total-size', '-c%s', 't'];
    const { stdout } = await runBin('scry', args, { cwd, env: preloading(cwd, forceWorkers(SEED)) });
    expect(stdout).toBe(`2000\n${'100\n'.repeat(20)}`.repeat(3));
    expect(existsSync(join(cwd, 'worker-ran'))).toBe(true);
  });
});

test.each(['--tree -l', '-lR', '-lS', '--tree --depth=1'])('minils %s calls lstat once for each file', (flags) =>
  withFixture({ 't/a/b/f1': 'x', 't/a/f2': 'x', 't/f3': 'x' }, async (cwd) => {
    const log = `const { lstatSync } = fs;
      fs.lstatSync = (path, options) => (fs.appendFileSync('log', path + '\\n'), lstatSync(path, options));`;
    await runBin('minils', ['--total-size', ...flags.split(' '), 't'], { cwd, env: preloading(cwd, log) });
    expect(readFileSync(join(cwd, 'log'), 'utf8').match(/f\d/g).sort()).toEqual(['f1', 'f2', 'f3']);
  }),
);

test('inode numbers that a double cannot tell apart are two files', () =>
  withFixture({ 't/a': 'x', 't/b': 'xx' }, async (cwd) => {
    const fake = `const { lstatSync } = fs;
      fs.lstatSync = (path, options) => {
        const [ino, nlink] = [2n ** 60n + BigInt(path === 't/b'), 2n].map(options?.bigint ? BigInt : Number);
        return Object.assign(lstatSync(path, options), { ino, nlink });
      };`;
    const { stdout } = await runBin('scry', ['--total-size', '-c%s', 't'], { cwd, env: preloading(cwd, fake) });
    expect(stdout).toBe('3\n');
  }));

test.runIf(HAS_TERMINAL)('on a terminal, minils shows the total sizes that -S sorts by', () =>
  withFixture({ 'a/f': 'x', 'b/f': 'xx' }, async (cwd) =>
    expect(await runOnTerminal('minils --total-size -S', { cwd, env: { NO_COLOR: '1' } })).toBe('2 b  1 a\n'),
  ),
);

const SLOW = 'let now = Date.now(); Date.now = () => (now += 1000);';

test.runIf(HAS_TERMINAL)('Ctrl-C clears the progress line', () =>
  withFixture({ 't/f': 'x' }, async (cwd) => {
    const interrupt = `const { writeSync } = fs;
      fs.writeSync = (fd, bytes, ...rest) => {
        const length = writeSync(fd, bytes, ...rest);
        if (bytes.includes('adding')) for (process.kill(process.pid, 'SIGINT'); ; );
        return length;
      };`;
    const shown = await runOnTerminal('scry --total-size t; echo $?', { cwd, env: preloading(cwd, SLOW + interrupt) });
    expect(shown).toMatch(/1 file\r\x1b\[K130\n$/);
  }),
);

test.runIf(HAS_TERMINAL).each(['minils -d', 'scry -c "%s %n"'])('%s shows progress, and clears it', (command) =>
  withFixture({ 't/a/f': 'x', 't/b/f': 'x' }, async (cwd) => {
    const env = { ...preloading(cwd, SLOW), NO_COLOR: '1' };
    const shown = await runOnTerminal(`${command} --jobs=1 --total-size t`, { cwd, env });
    expect(shown).toMatch(/^(\r\x1b\[Kadding up sizes: \d files?)+\r\x1b\[K2 t\n$/);
  }),
);

test.runIf(HAS_TERMINAL).each(['scry --total-size a b', 'ccwc a/f b/f'])('progress erases no record of %s', (command) =>
  withFixture({ 'a/f': 'x', 'b/f': 'x' }, async (cwd) => {
    const shown = await runOnTerminal(`${command} --jobs=1 --json`, { cwd, env: preloading(cwd, SLOW) });
    expect(shown).toContain('}\n\r\x1b[K');
    expect(JSON.parse(shown.replace(/.*\r\x1b\[K/g, ''))).toHaveLength(2);
  }),
);
