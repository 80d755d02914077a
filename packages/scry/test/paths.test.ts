import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { HAS_TERMINAL, IS_UNIX, runOnTerminal, runScript, runTool, success, withFixture } from '#harness';

const LONG_AGO = '2001-02-03T04:05:06.000Z';

test('access times are unchanged, and the stat of a directory comes before it is read', () =>
  withFixture(
    { 'top/dir/': { accessed: LONG_AGO }, 'top/dir/file': { text: 'x', accessed: LONG_AGO } },
    async (cwd) => {
      const { stdout } = await runTool(['-R', '--fields=accessed', 'top'], { cwd });
      expect(stdout).toBe('Accessed: Feb 3, 2001 04:05 +00:00\n\nAccessed: Feb 3, 2001 04:05 +00:00\n');
      expect(lstatSync(join(cwd, 'top/dir/file')).atime.toISOString()).toBe(LONG_AGO);
    },
  ));

test.runIf(IS_UNIX)('an endless line is refused at once', async () => {
  expect(await runScript('while :; do printf %10000s; done | scry')).toEqual({
    stdout: '',
    stderr: 'scry: -: not a list of paths: an entry is longer than 64 KiB\n',
    status: 1,
  });
});

test.runIf(IS_UNIX)('- is standard input itself', () =>
  withFixture({ file: 'abc' }, async (cwd) => {
    expect(await runScript("scry -c '%n %s' - <file", { cwd })).toEqual(success('- 3\n'));
  }),
);

test.runIf(HAS_TERMINAL)('it shows its usage rather than wait for a terminal', async () => {
  expect(await runOnTerminal('scry')).toMatch(/^scry: usage: scry .*\(see scry --help\)\n$/);
});
