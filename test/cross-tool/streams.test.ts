/** Tests the built tools with troublesome standard streams: slow readers, closed pipes and non-blocking descriptors. */
import { describe, expect, test } from 'vitest';
import { IS_LINUX, IS_UNIX, preloading, runScript, success, withFixture } from '#harness';

const LINES = 200_000;
const FILES = { numbers: Array.from({ length: LINES }, (_, index) => `${String(index).padStart(6, '0')}\n`).join('') };
const COPIERS = ['cccat', 'cchead -n -0', 'cctail -n +1', 'ccuniq', 'cccut -b1-', 'cccomm - /dev/null', 'ccgrep .'];

describe.runIf(IS_UNIX).concurrent.each(COPIERS)('%s', (tool) => {
  test('gives a slow reader every byte, even on descriptors that do not block', ({ expect }) =>
    withFixture(FILES, async (cwd) => {
      // Make the tool's pipes non-blocking, which Node does on the first use of `process.stdin` or `process.stdout`.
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

test.runIf(IS_LINUX).each(['cctail -f log', 'ccwc --help', 'ccwc --get-yargs-completions ccwc --', 'cchead -n1'])(
  '%s never makes the pipes that it inherits non-blocking',
  (command) =>
    withFixture({ log: 'a\n' }, async (cwd) => {
      // Record the O_NONBLOCK flag of descriptors 0 to 2 just before the tool exits, or when `cctail -f` first sleeps.
      // Checking afterwards would be too late, because Node restores the flags on exit.
      const recordModes = `const { exit } = process;
        process.exit = Atomics.wait = () => {
          const flagsOf = (fd) => parseInt(/flags:\\s*(\\d+)/.exec(fs.readFileSync('/proc/self/fdinfo/' + fd))[1], 8);
          fs.writeFileSync('modes', [0, 1, 2].map((fd) => flagsOf(fd) & fs.constants.O_NONBLOCK).join());
          exit();
        };`;
      const env = { RECORD: preloading(cwd, recordModes).NODE_OPTIONS };
      const script = `echo a | NODE_OPTIONS=$RECORD ${command} 2>&1 | cat >/dev/null; cat modes`;
      expect(await runScript(script, { cwd, env })).toEqual(success('0,0,0'));
    }),
);
