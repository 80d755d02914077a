import { appendFileSync, mkdirSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { describe, expect, test, vi } from 'vitest';
import {
  beforeCall,
  beforeSleep,
  IS_LINUX,
  IS_UNIX,
  preloading,
  runScript,
  runTool,
  success,
  systemError,
  TEST_ENV,
  withFixture,
} from '#harness';
import { binOf } from '../../../workspaces.ts';

/**
 * Preloaded code that makes cctail exit once the file `.stop` exists. Killing it instead would lose its coverage data.
 */
const EXIT_WHEN_TOLD = beforeSleep("if (fs.existsSync('.stop')) process.exit();");

/**
 * Runs cctail through a series of steps, and returns its standard error. Each step is a pair: a function that changes
 * the files, and the text that cctail must then print.
 */
function follow(fixture, args, steps) {
  return withFixture(fixture, async (cwd) => {
    const env = { ...TEST_ENV, ...preloading(cwd, EXIT_WHEN_TOLD) };
    const child = execa(process.execPath, [binOf('cctail'), '-s0.01', ...args], { cwd, env, reject: false });
    let [printed, expected] = ['', ''];
    child.stdout.on('data', (chunk) => {
      printed += chunk;
    });
    try {
      for (const [change, added] of steps) {
        change((name) => join(cwd, name));
        expected += added;
        await vi.waitFor(() => expect(printed).toBe(expected), 20_000);
      }
    } finally {
      writeFileSync(join(cwd, '.stop'), '');
    }
    return (await child).stderr;
  });
}

const start = () => {};

describe.runIf(IS_UNIX)('following', () => {
  test('-f follows the open file, through a rename and a truncation', async () => {
    const stderr = await follow(
      { log: 'one\n' },
      ['-f', 'log'],
      [
        [start, 'one\n'],
        [(at) => [renameSync(at('log'), at('old')), appendFileSync(at('old'), 'two\n')], 'two\n'],
        [(at) => writeFileSync(at('old'), 'x\n'), 'x\n'],
      ],
    );
    expect(stderr).toBe('cctail: log: was truncated; following it from its start');
  });

  test.each(['-f', '-F'])('%s sees a log that is rewritten between two polls, however long', async (flag) => {
    // Overwrite the file in place (`r+`), so that its size never shrinks and cannot reveal the rewrite.
    const rewrite = (text) => [(at) => writeFileSync(at('log'), text, { flag: 'r+' }), text];
    const stderr = await follow(
      { log: 'first run\n' },
      [flag, 'log'],
      [
        [start, 'first run\n'],
        [(at) => appendFileSync(at('log'), '.\n'), '.\n'],
        rewrite('the second run\n'),
        rewrite('the third run.\n'),
      ],
    );
    expect(stderr.split('\n')).toEqual(Array(2).fill('cctail: log: was truncated; following it from its start'));
  });

  test('a writer that keeps its offset through a truncation does not cause NULs to be printed', async () => {
    const pastHole = (at) => writeFileSync(at('log'), '\0\0\0\0\0\0two\n', { flag: 'r+' });
    const steps = [
      [start, 'one\n'],
      [(at) => appendFileSync(at('log'), '.\n'), '.\n'],
      [pastHole, 'two\n'],
    ];
    expect(await follow({ log: 'one\n' }, ['-f', 'log'], steps)).toBe('');
  });

  test('ends when the reader of a socket leaves, by the empty write that macOS also fails on a pipe', () =>
    withFixture({ log: 'a\n' }, async (cwd) => {
      const child = execa(process.execPath, [binOf('cctail'), '-f', 'log'], { cwd, reject: false, timeout: 20_000 });
      child.stdout.once('data', () => child.stdout.destroy());
      expect((await child).exitCode).toBe(141);
    }));

  test('-F follows the name, and loses nothing of the old file', async () => {
    const rotate = (at) => [appendFileSync(at('log'), 'last\n'), renameSync(at('next'), at('log'))];
    const stderr = await follow(
      { log: 'one\n', next: 'new\n' },
      ['-F', 'log'],
      [
        [start, 'one\n'],
        [rotate, 'last\nnew\n'],
      ],
    );
    expect(stderr).toBe('cctail: log: was replaced; following the new file');
  });

  test('-F waits for a file, and headers show which one grew', async () => {
    const stderr = await follow(
      { a: '1\n' },
      ['-F', 'b', 'a'],
      [
        [start, '==> a <==\n1\n'],
        [(at) => appendFileSync(at('a'), '2\n'), '2\n'],
        [(at) => writeFileSync(at('b'), '3\n'), '\n==> b <==\n3\n'],
      ],
    );
    expect(stderr).toBe('cctail: b: No such file or directory\ncctail: b: has appeared; following the new file');
  });

  test('--follow=name picks up a file that is removed and made again', async () => {
    // cctail must notice that `a` is gone before `a` is created again. Waiting for two more lines from `b` ensures that
    // it has polled both files in between.
    const stderr = await follow(
      { a: '', b: '1\n' },
      ['-q', '--follow=name', 'a', 'b'],
      [
        [start, '1\n'],
        [(at) => [rmSync(at('a')), appendFileSync(at('b'), '2\n')], '2\n'],
        [(at) => appendFileSync(at('b'), '3\n'), '3\n'],
        [(at) => writeFileSync(at('a'), 'again\n'), 'again\n'],
      ],
    );
    expect(stderr).toBe('cctail: a: No such file or directory\ncctail: a: has appeared; following the new file');
  });

  test('-F does not follow a link that replaces a log, but does one that was named', async () => {
    const relink = (at, name, target) => [symlinkSync(target, at('new')), renameSync(at('new'), at(name))];
    const stderr = await follow(
      { log: '', current: { link: 'one' }, one: '1\n', two: '2\n', secret: 'secret\n', fresh: 'fresh\n' },
      ['-qF', 'log', 'current'],
      [
        [start, '1\n'],
        [(at) => [relink(at, 'log', 'secret'), relink(at, 'current', 'two')], '2\n'],
        [(at) => appendFileSync(at('two'), '3\n'), '3\n'],
        [(at) => renameSync(at('fresh'), at('log')), 'fresh\n'],
      ],
    );
    expect(stderr).toContain("cctail: log: was replaced by a symbolic link; the link's target will not be read\n");
  });

  test('--retry gives up on a name that becomes a directory', async () => {
    const stderr = await follow(
      { b: '1\n' },
      ['-qf', '--retry', 'a', 'b'],
      [
        [start, '1\n'],
        [(at) => [mkdirSync(at('a')), appendFileSync(at('b'), '2\n')], '2\n'],
        [(at) => appendFileSync(at('b'), '3\n'), '3\n'],
        [(at) => [rmSync(at('a'), { recursive: true }), writeFileSync(at('a'), 'x\n')], ''],
        [(at) => appendFileSync(at('b'), '4\n'), '4\n'],
        [(at) => appendFileSync(at('b'), '5\n'), '5\n'],
      ],
    );
    expect(stderr).toBe(
      'cctail: a: No such file or directory\ncctail: a: Is a directory; no longer following this file',
    );
  });

  test.each([
    ['no writer', '', ''],
    ['an idle writer', 'exec 3<>pipe; echo a >&3;', 'a\n'],
  ])('--pid ends the wait on a pipe with %s', (_, setUp, printed) =>
    withFixture({ pipe: { fifo: true } }, async (cwd) => {
      expect(await runScript(`${setUp} sleep 0.3 & cctail -f --pid $! pipe`, { cwd })).toEqual(success(printed));
    }),
  );

  test.runIf(IS_LINUX)('without --pid it waits for a writer, and prints only the end of what that wrote', () =>
    withFixture({ pipe: { fifo: true } }, async (cwd) => {
      const script = "(sleep 0.5; printf '1\\n2\\n' >pipe) & cctail -f -n1 pipe | cchead -n1";
      expect(await runScript(script, { cwd })).toEqual(success('2\n'));
    }),
  );

  test('--debug reports the polling interval', () =>
    withFixture({ log: '' }, async (cwd) => {
      expect(await runScript('true & wait; cctail --debug -f -s2 --pid $! log', { cwd })).toEqual({
        ...success(''),
        stderr: 'cctail: checking the followed files for new data every 2 s\n',
      });
    }));

  test('--pid ends with the writer, after printing its last output', () =>
    withFixture({ log: '' }, async (cwd) => {
      expect(await runScript('(sleep 0.3; echo bye >>log) & cctail -f --pid $! log', { cwd })).toEqual(
        success('bye\n'),
      );
    }));

  test('--pid reads once more after it has seen that the writer is gone', () =>
    withFixture({ log: '' }, async (cwd) => {
      // Fake `process.kill` so that the writer appends its last line just before cctail finds that it has exited.
      const writeAndEnd = `let checks = 0;
        process.kill = () => {
          if (++checks < 3) return true;
          if (checks === 3) fs.appendFileSync('log', 'bye\\n');
          throw Object.assign(new Error('gone'), { code: 'ESRCH' });
        };`;
      const env = preloading(cwd, writeAndEnd);
      expect(await runTool(['-f', '-s0.01', '--pid=1', 'log'], { cwd, env })).toEqual(success('bye\n'));
    }));

  test.runIf(IS_LINUX)('lines flow through a pipeline as they come, and it ends when the reader leaves', () =>
    withFixture({ log: 'a,b\n' }, async (cwd) => {
      const filters = 'cccat -n | cccut -f2 | cccut --csv -f1 | ccuniq | ccgrep a';
      expect(
        await runScript(`(echo a,b; until [ -e seen ]; do sleep 0.05; done) | ${filters} | (cchead -n1; touch seen)`, {
          cwd,
        }),
      ).toEqual(success('a\n'));
      expect(await runScript('cctail -f log | cchead -n1', { cwd })).toEqual(success('a,b\n'));
    }),
  );
});

test.runIf(IS_UNIX)('a large file is read from its end, without WebAssembly too', () =>
  withFixture({ big: { size: 2 ** 32 } }, async (cwd) => {
    appendFileSync(join(cwd, 'big'), '\none\ntwo\n');
    const env = preloading(
      cwd,
      `delete globalThis.WebAssembly; ${beforeCall('readSync', 10, systemError('it read on'))}`,
    );
    expect(await runTool(['-n2', 'big'], { cwd, env })).toEqual(success('one\ntwo\n'));
    expect(await runTool([`-c+${2 ** 32 + 6}`, 'big'], { cwd, env })).toEqual(success('two\n'));
  }),
);
