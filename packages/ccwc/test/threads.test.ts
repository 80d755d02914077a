import { closeSync, existsSync, openSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import {
  afterWorkerStart,
  beforeCall,
  IS_LINUX,
  IS_UNIX,
  onWorkerRead,
  preloading,
  runScript,
  runTool,
  success,
  systemError,
  withFixture,
} from '#harness';

const MEBIBYTE = 2 ** 20;
const SIZE = 300 * MEBIBYTE;
/**
 * The text written across each 1 MiB boundary of the big file, where threads may split the file. Its length is odd and
 * its position shifts each time, so the splits fall at different bytes of the text.
 */
const STAMP = Buffer.from('\n\n日本 two\n');
const STAMPS = 299;

/** Runs `action` in a directory with `big`, a sparse file of NUL bytes that has `STAMP` at every 1 MiB boundary. */
function withBigFile(action) {
  return withFixture({ big: { size: SIZE } }, (cwd) => {
    const fd = openSync(join(cwd, 'big'), 'r+');
    for (let edge = 1; edge <= STAMPS; edge++)
      writeSync(fd, STAMP, 0, STAMP.length, edge * MEBIBYTE - (edge % STAMP.length));
    closeSync(fd);
    return action(cwd);
  });
}

const COUNTS = {
  lines: 3 * STAMPS,
  words: 3 * STAMPS + 1,
  chars: SIZE - 4 * STAMPS,
  bytes: SIZE,
  maxLineLength: 8,
  paragraphs: STAMPS + 1,
};
const ALL = ['-lwmcL', '--paragraphs', '--jsonl'];
const EXPECTED = success(`${JSON.stringify({ path: 'big', ...COUNTS })}\n`);

describe.runIf(IS_UNIX)('one big file', () => {
  test.each([
    ['works', ''],
    ['cannot read', systemError('no')],
    ['dies', 'process.exit(1);'],
    ['hangs', 'for (;;);'],
  ])('has the right counts when a worker %s', (_, act) =>
    withBigFile(async (cwd) => {
      expect(await runTool([...ALL, '-j2', 'big'], { cwd, env: preloading(cwd, onWorkerRead(act)) })).toEqual(EXPECTED);
      expect(existsSync(join(cwd, 'worker-ran'))).toBe(true);
    }),
  );

  test.each([1, 2, 3])('starts as many threads as -j%i allows', (jobs) =>
    withBigFile(async (cwd) => {
      const noteWorkers = afterWorkerStart("fs.writeSync(2, '+');");
      const outcome = await runTool([...ALL, `-j${jobs}`, 'big'], { cwd, env: preloading(cwd, noteWorkers) });
      expect(outcome).toEqual({ ...EXPECTED, stderr: '+'.repeat(jobs - 1) });
    }),
  );

  test('has the right counts when no worker starts', () =>
    withBigFile(async (cwd) => {
      const env = preloading(cwd, 'if (!isMainThread) throw new Error("no");');
      expect(await runTool([...ALL, '-j3', 'big'], { cwd, env })).toEqual(EXPECTED);
    }));

  test.runIf(IS_LINUX)('is counted by one thread where the address space is capped', () =>
    withBigFile(async (cwd) => {
      const env = preloading(cwd, "if (!isMainThread) fs.writeFileSync('worker-ran', '');");
      expect(await runScript('ulimit -v 1500000; ccwc -j2 -l big', { cwd, env })).toEqual(
        success(`${COUNTS.lines} big\n`),
      );
      expect(existsSync(join(cwd, 'worker-ran'))).toBe(false);
    }),
  );

  test('is counted from the current offset of standard input, which is left at the end', () =>
    withBigFile(async (cwd) => {
      const script = '(cchead -c 10 >/dev/null; ccwc -j2 -lc --total=only; ccwc -c) <big';
      expect(await runScript(script, { cwd })).toEqual(success(`${COUNTS.lines} ${SIZE - 10}\n0\n`));
    }));

  test.each([
    ['shrinks', `fs.truncateSync('big', ${2 * MEBIBYTE - 100})`, `3 ${2 * MEBIBYTE - 100}\n`],
    ['grows', `fs.appendFileSync('big', '\\nmore\\n')`, `${COUNTS.lines + 1} ${SIZE + 1}\n`],
    ['vanishes', `fs.unlinkSync('big')`, `${COUNTS.lines} ${SIZE}\n`],
  ])('is counted as far as it goes when it %s', (_, change, counts) =>
    withBigFile(async (cwd) => {
      const env = preloading(cwd, beforeCall('readSync', 3, change));
      expect(await runTool(['-j1', '-lc', '--total=only', 'big'], { cwd, env })).toEqual(success(counts));
    }),
  );
});

test.runIf(IS_UNIX)('many files keep their order, and their messages, with few descriptors to spare', () => {
  const names = Array.from({ length: 9000 }, (_, index) => `f${index % 50}`);
  const fixture = {
    ...Object.fromEntries(names.map((name, index) => [name, 'w '.repeat(index % 50)])),
    wide: '«ff»«fe»',
  };
  return withFixture(fixture, async (cwd) => {
    const { stdout, stderr } = await runScript(`ulimit -n 64; ccwc -j3 -w --jsonl ${names.join(' ')} wide missing f1`, {
      cwd,
    });
    const words = stdout
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line).words);
    expect(words).toEqual([...names.map((_, index) => index % 50), 1, 1]);
    expect(stderr).toMatch(/^ccwc: wide: looks like UTF-16.*\nccwc: missing: No such file or directory\n$/);
  });
});
