/** Tests the tools under Node's own flags, such as `--permission`, which a user can set for any run in NODE_OPTIONS. */
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { fakingStats, IS_UNIX, invoke, preloading, success, withFixture } from '#harness';
import { binOf } from '../../workspaces.ts';

describe.runIf(IS_UNIX)('under --permission', () => {
  const flag = process.allowedNodeEnvironmentFlags.has('--permission') ? '--permission' : '--experimental-permission';
  const run = (tool, ...args) =>
    withFixture({ f: '' }, (cwd) => {
      const env = preloading(cwd, fakingStats({ f: { uid: 54_321, gid: 54_322 } }));
      return invoke([process.execPath, '--no-warnings', flag, '--allow-fs-read=*', binOf(tool), ...args], { cwd, env });
    });

  test('an owner that may not be looked up is shown as its number', async () => {
    expect(await run('minils', '-l', 'f')).toEqual(success('-rw-r--r-- 1 54321 54322 0 Mar  4  2020 f\n'));
    expect(await run('ccfind', 'f', '-printf', '%u:%g')).toEqual(success('54321:54322'));
  });

  test('-nouser reports an error for an owner that may not be looked up', async () => {
    expect(await run('ccfind', 'f', '-nouser')).toEqual({
      stdout: '',
      stderr:
        'ccfind: f: user or group id 54321 cannot be looked up unless Node.js is run with --allow-child-process\n',
      status: 1,
    });
  });
});

test.runIf(IS_UNIX)('under --preserve-symlinks-main, a bin finds the files that it loads on first use', () =>
  withFixture({ a: 'x\n' }, async (cwd) => {
    symlinkSync(binOf('ccgrep'), join(cwd, 'link'));
    const run = (...args) => invoke([process.execPath, '--preserve-symlinks-main', 'link', ...args], { cwd });
    expect((await run('--help')).stdout).toMatch(/^Usage: ccgrep /);
    expect(await run('-P', 'x', 'a')).toEqual(success('x\n'));
  }),
);
