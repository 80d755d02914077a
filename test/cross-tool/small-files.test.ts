/** Tests the fast path that `ccgrep -r` and `ccwc -r` use for the small files that they find in a directory walk. */

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { IS_UNIX, preloading, runBin, runScript, splitArguments, success, systemError, withFixture } from '#harness';

const CONTENTS = [
  '',
  'dog\n',
  'dog',
  'dog\ncat',
  'CAT\r\n',
  'ca',
  't\n',
  '\t\t',
  'dog «c3»',
  'é dog\n\ncat\n',
  '«ef»«bb»«bf»cat\n',
  'dog\0cat\0',
  '«ff»«fe»c\0a\0t\0',
  'c\0a\0t\0 \0d\0o\0g\0\n\0',
];
/** 100,000 bytes of text, which is enough input to make the tools load their WebAssembly kernel. */
const LONG = 'dog\n'.repeat(25_000);

const samples = fc.sample(fc.constantFrom(...CONTENTS), { numRuns: 120 });
const FILES = Object.fromEntries([
  ['t/0', LONG],
  ...samples.map((content, index) => [`t/${100 + index}`, content]),
  ['t/3', ''],
  ['t/4', `${LONG.repeat(6)}cat`],
]);

/**
 * Asserts that a command prints the same whether it finds the files with `-r` or gets them as operands. Only files
 * found with `-r` can take the small-file fast path, so this compares the fast path with the normal one.
 */
async function expectAsWhenNamed(command, cwd, env = undefined) {
  const [tool, ...args] = splitArguments(command);
  const named = await runBin(tool, [...args, ...Object.keys(FILES)], { cwd });
  expect(named.stdout).not.toBe('');
  expect(await runBin(tool, ['-r', ...args, 't'], { cwd, env })).toEqual(named);
}

describe('a file found by -r gives the same output as when it is an operand', () => {
  test.each([
    'ccgrep -n cat',
    'ccgrep -ci cat',
    'ccgrep -L cat',
    'ccgrep -lv dog',
    'ccgrep -cz cat',
    'ccgrep -c --json -e cat -e é',
    'ccgrep -l --encoding=auto cat',
    'ccwc -lwmcL',
    'ccwc -l --total=never',
    'ccwc -c',
    'ccwc -m --encoding=latin1 --json',
  ])('%s', (command) => withFixture(FILES, (cwd) => expectAsWhenNamed(command, cwd)));

  test.each(['ccgrep -ca cat', 'ccwc -lc'])('%s, though a read stops short of its end', (command) =>
    withFixture(FILES, (cwd) => {
      // Make each read of the small sample files return at most 2 bytes. Files that contain a NUL are read normally,
      // because a short first read would change which encoding is detected.
      const shorten = `const { openSync, readSync } = fs; let isShort;
        fs.openSync = (path, flags) => {
          isShort = /^t.1/.test(path) && !fs.readFileSync(path, 'utf8').includes('\\0');
          return openSync(path, flags);
        };
        fs.readSync = (fd, buffer, offset, length, position) =>
          readSync(fd, buffer, offset, isShort ? Math.min(length, 2) : length, position);`;
      return expectAsWhenNamed(command, cwd, preloading(cwd, shorten));
    }),
  );
});

test.each([
  ['ccgrep -r cat t', 't/1:cat\n'],
  ['ccwc -rl --total=only t', '125001\n'],
])('%s loses nothing of a file that can be read only once, as trace_pipe can', (command, expected) =>
  withFixture({ 't/0': LONG, 't/1': `cat\n${LONG.repeat(4)}` }, async (cwd) => {
    const consume = `const { openSync, readSync } = fs; let isStream, consumed = 0;
      fs.openSync = (path, flags) => ((isStream = /^t.1/.test(path)), openSync(path, flags));
      fs.readSync = (fd, buffer, offset, length, position) => {
        if (!isStream) return readSync(fd, buffer, offset, length, position);
        if (position !== null) { ${systemError('Illegal seek')} }
        const count = readSync(fd, buffer, offset, Math.min(length, 4096), consumed);
        consumed += count;
        return count;
      };`;
    const [tool, ...args] = splitArguments(command);
    expect(await runBin(tool, args, { cwd, env: preloading(cwd, consume) })).toEqual(success(expected));
  }),
);

test.runIf(IS_UNIX)('ccgrep refuses to search its own output, though it holds no match', () =>
  withFixture({ 't/0': LONG, 't/1': 'dog\n' }, async (cwd) => {
    const outcome = await runScript('ccgrep -r cat t >t/2', { cwd });
    expect(outcome).toMatchObject({
      stderr: 'ccgrep: t/2: is also the output file, so it is not searched\n',
      status: 2,
    });
  }),
);

test('one long line does not make ccgrep -l read later files whole', () =>
  withFixture({ 't/0': 'dog '.repeat(500_000), 't/1': `cat\n${LONG.repeat(10)}` }, async (cwd) => {
    const watch = `const { readSync } = fs;
      fs.readSync = (...args) => {
        const length = readSync(...args);
        if (length > 300_000) process.exit(9);
        return length;
      };`;
    expect(await runBin('ccgrep', ['-rl', 'cat', 't'], { cwd, env: preloading(cwd, watch) })).toEqual(success('t/1\n'));
  }));

test('in a tree, a number may be wider than its column', () =>
  withFixture({ 't/ 1': '\t\t', 't/2': 'a\n' }, async (cwd) => {
    expect((await runBin('ccwc', ['-rlL', 't'], { cwd })).stdout).toBe('0 16 t/ 1\n1 1 t/2\n1 16 total\n');
  }));

test('a short walk writes once', () =>
  withFixture({ 't/a/b/c': '' }, async (cwd) => {
    const mark = `Date.now = () => 0; const { writeSync } = fs;
      fs.writeSync = (fd, ...rest) => (writeSync(fd, '>'), writeSync(fd, ...rest));`;
    expect((await runBin('ccfind', ['t'], { cwd, env: preloading(cwd, mark) })).stdout).toBe(
      '>t\nt/a\nt/a/b\nt/a/b/c\n',
    );
  }));
