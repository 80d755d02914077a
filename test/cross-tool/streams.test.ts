/** Faults in the pipes around a tool, through the built bins. */
import { describe, expect, test } from 'vitest';
import { IS_UNIX, preloading, runScript, success, withFixture } from '#harness';

const LINES = 200_000;
const FILES = { numbers: Array.from({ length: LINES }, (_, index) => `${String(index).padStart(6, '0')}\n`).join('') };
const COPIERS = ['cccat', 'cchead -n -0', 'cctail -n +1', 'ccuniq', 'cccut -b1-', 'cccomm - /dev/null', 'ccgrep .'];

describe.runIf(IS_UNIX).concurrent.each(COPIERS)('%s', (tool) => {
  test('gives a slow reader every byte, even on descriptors that do not block', ({ expect }) =>
    withFixture(FILES, async (cwd) => {
      // Node makes a pipe non-blocking when its stream is first used.
      const { NODE_OPTIONS } = preloading(cwd, 'process.stdin.pause(); process.stdout;');
      const script = `(sleep 0.3; cccat numbers) | NODE_OPTIONS=$FAULT ${tool} | (sleep 0.6; cccat)`;
      expect(await runScript(script, { cwd, env: { FAULT: NODE_OPTIONS } })).toEqual(success(FILES.numbers));
    }));

  test('ends quietly when its reader leaves', ({ expect }) =>
    withFixture(FILES, async (cwd) => {
      const outcome = await runScript(`(${tool} <numbers; echo $? >&2) | cchead -n1`, { cwd });
      expect(outcome).toEqual({ stdout: '000000\n', stderr: '141\n', status: 0 });
    }));
});

test.runIf(IS_UNIX).each(['ccuniq', 'cccut -f1', 'cctail', 'ccgrep -a x'])(
  '%s refuses a line without end',
  async (tool) => {
    const { stdout, stderr } = await runScript(`${tool} /dev/zero`);
    expect({ stdout, stderr }).toEqual({
      stdout: '',
      stderr: expect.stringMatching(/^\w+: \/dev\/zero: a line is longer than the limit of 256 MiB\n$/),
    });
  },
);

test.runIf(IS_UNIX)('a closed standard input reads as empty', async () => {
  expect(await runScript('ccwc -c <&-; scry <&-; cccat <&-')).toEqual(success('0\n'));
});
