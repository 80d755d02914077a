import { closeSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { withFixture } from '#harness';
import { run } from '../../core/src/cli/run.ts';
import { command } from '../src/flags.ts';
import { locatorFor } from '../src/gather/locator.ts';
import { scry } from '../src/scry.ts';
import { toSettings } from '../src/settings.ts';

test.each([
  ['main.ts', 'main.ts', 'C:\\site\\main.ts'],
  ['src/../lib\\a.ts', 'a.ts', 'C:\\site\\lib\\a.ts'],
  ['\\top', 'top', 'C:\\top'],
  ['C:notes', 'notes', 'C:\\site\\notes'],
  ['D:\\', 'D:\\', 'D:\\'],
  ['\\\\server\\share\\a b', 'a b', '\\\\server\\share\\a b'],
])('on Windows, %s is %s at %s', (path, name, absolutePath) => {
  expect(locatorFor({ platform: 'win32', cwd: () => 'C:\\site' })(path)).toEqual({ name, absolutePath });
});

test.each([
  [[], 'User: unknown\nGroup: unknown\n'],
  [['--jsonl'], '{"user":null,"group":null}\n'],
])('on Windows, owners are unknown with %j', (flags, expected) =>
  withFixture({}, async (root) => {
    const fd = openSync(join(root, 'output'), 'w');
    const argv = [...flags, '--fields=user,group', root];
    const status = await run(
      { command, toSettings, action: scry },
      {
        argv,
        env: () => undefined,
        platform: 'win32',
        descriptors: [0, fd, fd],
        cwd: () => 'C:\\',
      },
    );
    closeSync(fd);
    expect({ status, output: readFileSync(join(root, 'output'), 'utf8') }).toEqual({ status: 0, output: expected });
  }),
);
