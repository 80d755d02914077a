/** Checks that a bug in a tool is reported as an internal error, and never as a problem with the user's file. */
import { existsSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { IS_UNIX, preloading, runScript, withFixture } from '#harness';
import { binOf } from '../../workspaces.ts';

const bugIn = (call) => `fs.${call} = () => undefined.field;`;
const run = (script, fault, env) =>
  withFixture({ 'dir/file': 'x\n' }, (cwd) => runScript(script, { cwd, env: { ...preloading(cwd, fault), ...env } }));

describe.runIf(IS_UNIX).concurrent('a bug', () => {
  test.for([
    ['cccat "dir/*"', 'readdirSync'],
    ['cccat dir/file dir/file', 'readSync'],
    ['ccgrep -s x dir/file', 'readSync'],
    ['ccgrep -r x dir', 'readdirSync'],
    ['ccwc dir/file', 'statSync'],
    ['ccfind dir -readable', 'accessSync'],
    ['minils -R dir', 'readdirSync'],
    ['scry dir dir', 'lstatSync'],
    ['cctail -F dir/file', 'fstatSync'],
  ])('ends %s in one line that says so', async ([script, call], { expect }) => {
    const { stdout, stderr, status } = await run(script, bugIn(call));
    expect(stdout).toBe('');
    expect(stderr).toMatch(/^\w+: internal error: Cannot read .* \(set UNIX_TOOLBOX_STACK=1 for a stack trace\)\n$/);
    expect(status).toBeGreaterThan(0);
  });
});

describe.runIf(IS_UNIX)('UNIX_TOOLBOX_STACK', () => {
  const env = { UNIX_TOOLBOX_STACK: '1' };

  test('shows where a bug is, in the source if there is a map', async () => {
    const { stderr } = await run('NODE_OPTIONS="$NODE_OPTIONS --enable-source-maps" scry dir', bugIn('lstatSync'), env);
    expect(stderr).toMatch(existsSync(`${binOf('scry')}.map`) ? /^ +at .*file-info\.ts/m : /^ +at .*main\.cjs/m);
  });

  test("shows a system error's stack too, without the control characters of its path", async () => {
    const { stderr, status } = await run('cccomm "a\x1b" b', '', env);
    expect(stderr).toMatch(/^cccomm: .*: No such file or directory\n[^\x1b]*caused by Error: ENOENT.*'a\?'\n +at /);
    expect(status).toBe(1);
  });
});
