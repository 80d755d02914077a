/** Tests that the built tools handle file names with control characters and invalid UTF-8 in every output format. */
import { describe, expect, test } from 'vitest';
import { bytesOf, HAS_TERMINAL, IS_LINUX, runOnTerminal, runScript, withFixture } from '#harness';

const NAME = 'a\x1b]0;title\x07\nnext\u009b«ff»';
const FILES = { [`dir/${NAME}`]: 'x\n', 'dir/link': { link: NAME }, [`top/${NAME}/file`]: 'x\n' };

describe.runIf(HAS_TERMINAL)('no control character reaches a terminal from', () => {
  test.concurrent.for([
    'ccwc -r dir',
    'ccwc -r --json dir',
    'ccwc top/*',
    'minils -R',
    'minils -lN dir',
    'minils --tree -l',
    'minils -m --quoting-style=shell dir',
    'scry -R .',
    'scry -R --legacy .',
    'scry -c "%n %N" dir/*',
    'scry -ft dir/*',
    'scry -f dir/*',
    'cchead -v dir/*',
    'cctail -v dir/*',
    'ccfind',
    'ccfind -printf "%p %f %h %P %l\\n"',
    'ccgrep -r x',
    'ccgrep -rl x',
    'cccat top/*',
  ])('%s', (command, { expect }) =>
    withFixture(FILES, async (cwd) => {
      const shown = await runOnTerminal(command, { cwd, env: { NO_COLOR: '1' } });
      expect(shown).toContain('title');
      expect(shown).not.toMatch(/[^\P{Cc}\t\n]|«|^next/mu);
    }),
  );
});

test.runIf(HAS_TERMINAL).each(['--zero', '-N --show-control-chars'])(
  'minils %s sends control characters to a terminal',
  (flags) =>
    withFixture(FILES, async (cwd) =>
      expect(await runOnTerminal(`minils ${flags} top`, { cwd, env: { NO_COLOR: '1' } })).toContain(NAME),
    ),
);

test.runIf(IS_LINUX).each(['ccwc -r dir', 'minils dir', 'scry -r dir', 'ccfind dir -type f', 'ccgrep -r x dir'])(
  '%s keeps a name exactly in JSON',
  (command) =>
    withFixture({ [`dir/${NAME}`]: 'x\n' }, async (cwd) => {
      const [{ pathBase64 }] = JSON.parse((await runScript(`${command} --json`, { cwd })).stdout);
      expect(Buffer.from(pathBase64, 'base64')).toEqual(bytesOf(`dir/${NAME}`));
    }),
);

test
  .runIf(IS_LINUX)
  .each(['scry -c %999999999s .', 'minils -l --time-style=+%999999999Y', 'ccfind -printf %.999999999p'])(
  '%s is refused',
  async (command) => {
    expect(await runScript(command)).toMatchObject({
      stdout: '',
      stderr: expect.stringMatching(/^\w+: a width or precision of 999999999 in the format exceeds the limit.*\n$/),
    });
  },
);
