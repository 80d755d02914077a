import { expect, test } from 'vitest';
import { HAS_TERMINAL, preloading, runOnTerminal, runTool, withFixture } from '#harness';

const atNewYear = (action) =>
  withFixture({}, (cwd) =>
    action({ cwd, env: preloading(cwd, "Date.now = () => Date.parse('2024-12-31T23:30:00Z');") }),
  );

test('the current month is that of the time zone', () =>
  atNewYear(async ({ env }) => {
    expect((await runTool([], { env })).stdout).toMatch(/^ +December 2024/);
    expect((await runTool([], { env: { ...env, TZ: 'JST-9' } })).stdout).toMatch(/^ +January 2025/);
    expect((await runTool(['-m', '3f'], { env })).stdout).toMatch(/^ +March 2025/);
    expect((await runTool(['-m', '12f'], { env })).stdout).toMatch(/^ +December 2025/);
    expect((await runTool(['-m', '12p'], { env })).stdout).toMatch(/^ +December 2023/);
  }));

test.runIf(HAS_TERMINAL)('today is highlighted on a terminal', () =>
  atNewYear(async (invocation) => {
    expect(await runOnTerminal('cccal', invocation)).toContain('29 30 \x1b[7m31\x1b[27m ');
    expect(await runOnTerminal('cccal -h', invocation)).toContain('29 30 31 ');
  }),
);
