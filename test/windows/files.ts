/** Windows tests for drive letters, long paths, closed pipes, and log files that are still being written. */
import assert from 'node:assert/strict';
import { closeSync, existsSync, openSync, renameSync, writeFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { execa } from 'execa';
import { binOf } from '../../workspaces.ts';
import { withFixture } from '../harness/fixture.ts';
import { runBin, success } from '../harness/invoke.ts';

const TIMEOUT_MS = 50_000;

export function testFiles(): void {
  test('a drive alone is its current directory', () =>
    withFixture({ 'only-here.bak': '', 'sub/only-here.bak': '', 'sub/a.txt': 'a' }, async (root) => {
      const [drive, cwd] = [root.slice(0, 2), join(root, 'sub')];
      const deletion = [drive, '-maxdepth', '1', '-name', 'only-here.bak', '-print', '-delete'];
      assert.deepEqual(await runBin('ccfind', deletion, { cwd }), success(`${drive}only-here.bak\n`));
      assert.deepEqual(
        [existsSync(join(root, 'only-here.bak')), existsSync(join(cwd, 'only-here.bak'))],
        [true, false],
      );
      assert.deepEqual(await runBin('ccwc', ['-c', `${drive}*.TXT`], { cwd }), success(`1 ${drive}a.txt\n`));
      assert.deepEqual(await runBin('scry', ['-r', '-c%n %s', drive], { cwd }), success(`${drive}a.txt 1\n`));
      assert.deepEqual(await runBin('ccgrep', ['-r', 'a', drive], { cwd }), success(`${drive}a.txt:a\n`));
    }));

  test("a drive's root keeps its separator, after a long-path prefix too", async () => {
    const roots = [`${process.env.SYSTEMDRIVE}\\`, `\\\\?\\${process.env.SYSTEMDRIVE}\\`];
    const outcome = await runBin('ccfind', [...roots, '-maxdepth', '1', '-iname', 'windows', '-printf', '%h %P\n']);
    assert.deepEqual(
      outcome.stdout.toLowerCase(),
      roots.map((root) => `${root.slice(0, -1)} windows\n`.toLowerCase()).join(''),
    );
  });

  test('a path may be long, whatever its letters', () => {
    const path = `${`${'é'.repeat(60)}/`.repeat(5)}file`;
    return withFixture({ [path]: 'x\n' }, async (cwd) => {
      assert.deepEqual(await runBin('ccgrep', ['-r', 'x'], { cwd }), success(`${path}:x\n`));
    });
  });

  test('a hyperlink leads back to its file', () =>
    withFixture({ 'a b#é%.ts': '' }, async (cwd) => {
      const [url = ''] = /file:[^\x1b]*/.exec((await runBin('minils', ['--hyperlink'], { cwd })).stdout) ?? [];
      assert.equal(fileURLToPath(url), join(cwd, 'a b#é%.ts'));
    }));

  test('a reader that has left ends the tool quietly', () =>
    withFixture({ big: { size: 50_000_000 } }, async (cwd) => {
      const cat = execa(process.execPath, [binOf('cccat'), 'big'], { cwd, reject: false, timeout: TIMEOUT_MS });
      cat.stdout.once('data', () => cat.stdout.destroy());
      const { stderr, exitCode } = await cat;
      assert.deepEqual([stderr, exitCode], ['', 141]);
    }));

  test('a log is followed while its writer holds it open, and can be rotated meanwhile', () =>
    withFixture({ log: 'one\n' }, async (cwd) => {
      const fd = openSync(join(cwd, 'log'), 'a');
      const tail = execa(process.execPath, [binOf('cctail'), '-F', 'log'], { cwd, reject: false, timeout: TIMEOUT_MS });
      const lines = tail.iterable({ preserveNewlines: false });
      try {
        assert.equal((await lines.next()).value, 'one');
        writeSync(fd, 'two\n');
        assert.equal((await lines.next()).value, 'two');
        renameSync(join(cwd, 'log'), join(cwd, 'log.1'));
        writeFileSync(join(cwd, 'log'), 'three\n');
        assert.equal((await lines.next()).value, 'three');
      } finally {
        closeSync(fd);
        tail.kill();
        await tail;
      }
    }));
}
