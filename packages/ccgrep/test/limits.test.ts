import { describe, expect, test } from 'vitest';
import { runTool, success, withFixture } from '#harness';

const withPattern = (pattern, args, stdin) =>
  withFixture({ pattern }, (cwd) => runTool([...args, '-f', 'pattern'], { cwd, stdin }));

describe.concurrent('a huge pattern', () => {
  test.for([
    ['fixed', `${'0'.repeat(40_000)}7`, `${'0'.repeat(50_000)}7\n${'0'.repeat(39_999)}7\n`],
    ['with dots', `^${'a.'.repeat(20_000)}`, `${'ab'.repeat(20_000)}\nab\n`],
    ['of stars', `ab${'*'.repeat(100_000)}`, 'a\nb\n'],
    ['of counts in counts', '^([a-z]{1,63}\\.){1,127}x$', `www.example.x\n${'a'.repeat(64)}.x\n`],
  ])('%s works', async ([, pattern, stdin], { expect }) => {
    expect(await withPattern(pattern, ['-Ec'], stdin)).toEqual(success('1\n'));
  });

  test.for([
    ["a '(' has no matching ')'", `${'a'.repeat(100_000)}(`],
    ['too many repeat counts in a row', `a${'{2}'.repeat(50_000)}`],
    ['the pattern is too large', `${'(a)'.repeat(40_000)}\\1`],
    ['once repeats are expanded', '((a{1,1000}){1,1000}){1,1000}'],
  ])('is refused in one short line: %s', async ([reason, pattern], { expect }) => {
    const { stderr, status } = await withPattern(pattern, ['-E'], 'aaa\n');
    expect(status).toBe(2);
    expect(stderr).toContain(reason);
    expect(stderr).toMatch(/^.{1,200}\n$/);
  });

  test('gets each warning once', async () => {
    const { stderr } = await withPattern('(*a)'.repeat(100), ['-E'], '');
    expect(stderr).toBe(
      'ccgrep: warning: a repetition operator (*, +, ? or {N}) in the pattern has nothing before it to repeat\n',
    );
  });
});

test('200,000 whole lines can be searched for', async () => {
  const list = Array.from({ length: 200_000 }, (_, index) => `user-${index}@example.com`).join('\n');
  const stdin = 'user-7@example.com\nuser-7@example.com.au\nUSER-199999@example.com\n';
  expect(await withPattern(list, ['-ixF'], stdin)).toEqual(success('user-7@example.com\nUSER-199999@example.com\n'));
});

test('the record of a long line is like that of a short one', async () => {
  const filler = 'é\x7f"'.repeat(30_000);
  const { stdout } = await runTool(['-a', '--json', 'z.'], { stdin: `zé${filler}«ff»zb\n` });
  const start = Buffer.byteLength(`zé${filler}`) + 1;
  const bytes = Buffer.concat([Buffer.from(`zé${filler}`), Buffer.from('\xffzb', 'latin1')]);
  expect(stdout).not.toContain('\x7f');
  expect(JSON.parse(stdout)).toEqual([
    {
      path: null,
      line: 1,
      offset: 0,
      text: `zé${filler}\ufffdzb`,
      textBase64: bytes.toString('base64'),
      matches: [
        { text: 'zé', start: 0, end: 3 },
        { text: 'zb', start, end: start + 2 },
      ],
      context: false,
    },
  ]);
});
