import { linkSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runTool, success, withFixture } from '#harness';

const FILES = { input: 'a\na\n', output: 'something longer\n' };

test('an output operand is replaced', () =>
  withFixture(FILES, async (cwd) => {
    expect(await runTool(['input', 'output'], { cwd })).toEqual(success(''));
    expect(readFileSync(join(cwd, 'output'), 'utf8')).toBe('a\n');
  }));

test('an output that is a hard link to the input is refused', () =>
  withFixture(FILES, async (cwd) => {
    linkSync(join(cwd, 'input'), join(cwd, 'alias'));
    const stderr = 'ccuniq: alias: is both the input and the output file; writing the output would erase the input\n';
    expect(await runTool(['input', 'alias'], { cwd })).toEqual({ stdout: '', stderr, status: 1 });
    expect(readFileSync(join(cwd, 'input'), 'utf8')).toBe(FILES.input);
  }));

test('runs reach across blocks, and lines may be longer than one', async () => {
  const long = 'x'.repeat(300_000);
  const stdin = `${'first\n'.repeat(50_000)}${long}\n${long}\nlast`;
  expect(await runTool(['-c'], { stdin })).toEqual(success(`  50000 first\n      2 ${long}\n      1 last\n`));
});
