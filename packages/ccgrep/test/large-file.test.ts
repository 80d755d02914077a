import { closeSync, existsSync, openSync, writeFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { forceWorkers, IS_UNIX, preloading, runScript, runTool, success, withFixture } from '#harness';

const MEBIBYTE = 2 ** 20;
const FILLER = `${'-'.repeat(63)}\n`;
const STAMPS = Array.from({ length: 39 }, (_, index) => `a word ${index + 1}\n`);

/**
 * Runs `action` with a 40 MiB file named `big`. It has a matching line at each 1 MiB boundary, and most of those lines
 * straddle the boundary. If `nulAfter` is given, the file has a NUL byte at `nulAfter + 0.25` MiB.
 */
function withLargeFile(nulAfter, action) {
  return withFixture({}, (cwd) => {
    writeFileSync(join(cwd, 'big'), Buffer.alloc(40 * MEBIBYTE, FILLER));
    const fd = openSync(join(cwd, 'big'), 'r+');
    for (const [index, stamp] of STAMPS.entries()) writeSync(fd, `\n${stamp}`, (index + 1) * MEBIBYTE - (index % 13));
    if (nulAfter) writeSync(fd, '\0', (nulAfter + 0.25) * MEBIBYTE);
    closeSync(fd);
    return action(cwd);
  });
}

describe.each([1, 3])('with --jobs=%i', (jobs) => {
  const run = (cwd, ...args) =>
    runTool([`--jobs=${jobs}`, ...args, 'big'], {
      cwd,
      env: preloading(cwd, `${forceWorkers(1)} Date.now = () => (now += 9);`),
    });

  test('each line of a large file is found once, in order', () =>
    withLargeFile(undefined, async (cwd) => {
      expect(await run(cwd, '-H', 'word')).toEqual(success(STAMPS.map((stamp) => `big:${stamp}`).join('')));
      expect(existsSync(join(cwd, 'worker-ran'))).toBe(jobs > 1);
      expect(await run(cwd, '-vc', '^-*$')).toEqual(success('39\n'));
      expect(await run(cwd, '-l', 'word 38')).toEqual(success('big\n'));
      expect(await run(cwd, '-q', 'word 40')).toEqual({ ...success(''), status: 1 });
    }));

  test('a NUL makes the rest of a large file binary', () =>
    withLargeFile(20, async (cwd) => {
      const stderr = 'ccgrep: big: binary file matches\n';
      expect(await run(cwd, 'word')).toEqual({ ...success(STAMPS.slice(0, 20).join('')), stderr });
      expect(await run(cwd, 'word 39')).toEqual({ ...success(''), stderr });
      expect(await run(cwd, '-c', 'word')).toEqual(success('39\n'));
      expect(await run(cwd, '-Ic', 'word')).toEqual({ ...success('0\n'), status: 1 });
    }));
});

test.runIf(IS_UNIX)('-I does not rewind a large standard input that turns out binary', () =>
  withLargeFile(20, async (cwd) => {
    const { stdout } = await runScript('(ccgrep -I word >/dev/null; ccwc -c) <big', { cwd });
    expect(Math.round(Number(stdout) / MEBIBYTE)).toBe(20);
  }),
);

test('no large file is read far ahead of the output', () =>
  withLargeFile(undefined, async (cwd) => {
    // Record whether a worker thread reads `word 39`, near the end of the file. Only the main thread should get there.
    const watch = `const { readSync } = fs;
      fs.readSync = (fd, buffer, ...rest) => {
        const length = readSync(fd, buffer, ...rest);
        if (!isMainThread && buffer.subarray(0, length).includes('word 39')) fs.writeFileSync('read-ahead', '');
        return length;
      };`;
    const env = preloading(cwd, `${forceWorkers(1)} Date.now = () => (now += 9); ${watch}`);
    const { stdout } = await runTool(['--jobs=2', '-m1', '-c', 'word 39', ...Array(8).fill('big')], { cwd, env });
    expect(stdout).toBe('big:1\n'.repeat(8));
    expect(existsSync(join(cwd, 'read-ahead'))).toBe(false);
  }));

test.runIf(IS_UNIX)('a large standard input is searched from its current offset, and left at its end', () =>
  withLargeFile(undefined, async (cwd) => {
    const script = `(cchead -c ${1.5 * MEBIBYTE} >/dev/null; ccgrep -c word; ccwc -c) <big`;
    expect(await runScript(script, { cwd })).toEqual(success('38\n0\n'));
  }),
);
