import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import {
  beforeCall,
  HAS_TERMINAL,
  IS_LINUX,
  IS_UNIX,
  preloading,
  runOnTerminal,
  runScript,
  runTool,
  success,
  systemError,
  withFixture,
} from '#harness';

test('counts alike without WebAssembly', async () => {
  const { stdout, stderr } = await runTool(['--debug', '-lwmL'], {
    stdin: 'é 日本\tx\n',
    env: { NODE_OPTIONS: '--jitless' },
  });
  expect(stdout.trim().split(/ +/)).toEqual(['1', '3', '7', '9']);
  expect(stderr).toContain('counting with plain JavaScript');
});

test('-c reads nothing of a regular file', () =>
  withFixture({ file: 'abc' }, async (cwd) => {
    const env = preloading(cwd, beforeCall('readSync', 1, systemError('it read')));
    expect(await runTool(['-c', 'file'], { cwd, env })).toEqual(success('3 file\n'));
    expect((await runTool(['-l', 'file'], { cwd, env })).stderr).toBe('ccwc: file: it read\n');
  }));

test.runIf(IS_LINUX).each(['/proc/version', '/sys/devices/system/cpu/online'])('-c is right for %s', async (path) => {
  expect(await runTool(['-c', path])).toEqual(success(`${readFileSync(path).length} ${path}\n`));
});

test.runIf(IS_UNIX)('a character and a byte order mark may arrive in pieces', async () => {
  const outcome = await runScript(
    String.raw`(printf '\xff'; sleep 0.3; printf '\xfe\xe6'; sleep 0.1; printf '\x97\xa5') | ccwc -m`,
  );
  expect(outcome).toMatchObject({ stdout: '1\n', stderr: expect.stringContaining('UTF-16') });
});

test.runIf(IS_UNIX)('a file that vanishes before it is opened is reported', () =>
  withFixture({ a: 'x\n', b: 'x\n' }, async (cwd) => {
    const env = preloading(cwd, beforeCall('readSync', 1, "fs.unlinkSync('b')"));
    expect(await runTool(['-l', 'a', 'b'], { cwd, env })).toEqual({
      stdout: '1 a\n1 total\n',
      stderr: 'ccwc: b: No such file or directory\n',
      status: 1,
    });
  }),
);

test.runIf(HAS_TERMINAL)('progress shows on a terminal after a second, and is cleared before the result', async () => {
  const slowly = '(echo a; sleep 2; echo b) | ccwc -l';
  const [shown, piped] = await Promise.all([runOnTerminal(slowly), runScript(slowly)]);
  expect(shown).toMatch(/^(\r\x1b\[K\dB read, \dB\/s)+\r\x1b\[K2\n$/);
  expect(piped).toEqual(success('2\n'));
});

test.runIf(HAS_TERMINAL)('Ctrl-C clears the progress line, and still ends the tool by its signal', () =>
  withFixture({}, async (cwd) => {
    const interruptOnceShown = `const { writeSync } = fs;
      fs.writeSync = (fd, bytes, ...rest) => {
        const length = writeSync(fd, bytes, ...rest);
        if (bytes.includes('read')) process.kill(process.pid, 'SIGINT');
        return length;
      };`;
    const env = preloading(cwd, interruptOnceShown);
    const shown = await runOnTerminal('ccwc </dev/zero; echo $?', { cwd, env });
    expect(shown).toMatch(/B\/s\r\x1b\[K130\n$/);
  }),
);

test.runIf(HAS_TERMINAL).each([
  ['a write to a full pipe', 'ccwc -r --jsonl many 1<>pipe'],
  // Redirect standard input. If it were the terminal, ccwc would show no progress and so not catch Ctrl-C at all.
  ['opening a pipe without a writer', 'ccwc -r many pipe </dev/null'],
])('Ctrl-C ends the tool in %s', (_, command) => {
  const files = Array.from({ length: 1000 }, (_, index) => [`many/${String(index).padStart(200, '0')}`, '']);
  return withFixture({ ...Object.fromEntries(files), pipe: { fifo: true } }, async (cwd) => {
    // `timeout` exits with 124 if SIGINT ended ccwc, and with 137 if it had to send SIGKILL.
    const script = `timeout --foreground -s INT -k 10 2 ${command}; echo $?`;
    expect(await runOnTerminal(script, { cwd })).toMatch(/124\n$/);
  });
});
