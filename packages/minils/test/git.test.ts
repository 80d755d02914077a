import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { IS_UNIX, runScript, runTool, success, withFixture } from '#testing';

const FILES = {
  clean: 'x',
  edited: 'x',
  'src/kept': 'x',
  'src/gone': 'x',
  'old/kept': 'x',
  '.gitignore': 'build/\n*.log\n',
};
const COMMIT = 'git init -q && git add . && git -c user.name=test -c user.email=test@example.com commit -qm first';

function withRepository(setUp, action) {
  return withFixture(FILES, async (cwd) => {
    expect((await runScript(`set -e; ${COMMIT}; ${setUp}`, { cwd })).status).toBe(0);
    return action(cwd);
  });
}

describe.runIf(IS_UNIX)('--git', () => {
  const changes =
    'echo y >edited; rm src/gone; mkdir build new; touch build/out new/a new/b.log old/extra staged; git add staged';

  test('shows each entry, and sums up folders', () =>
    withRepository(changes, async (cwd) => {
      expect(await runTool(['--git'], { cwd })).toEqual(
        success('!! build\n-- clean\n-M edited\n?? new\n?? old\n-D src\nA- staged\n'),
      );
      expect(await runTool(['--git', 'edited', 'new', 'build'], { cwd })).toEqual(
        success('-M edited\n\nbuild:\n!! out\n\nnew:\n?? a\n!! b.log\n'),
      );
      expect(JSON.parse((await runTool(['--git', '--jsonl', '-d'], { cwd })).stdout).git).toBe('AM');
    }));

  test('asks git for the status once, however many folders there are', () =>
    withRepository(
      `mkdir .bin; printf '#!/bin/sh\\necho "$*" >>.calls; exec %s "$@"' "$(command -v git)" >.bin/git; chmod +x .bin/git`,
      async (cwd) => {
        expect(
          await runScript('PATH=$PWD/.bin:$PATH minils -R --git >/dev/null; ccgrep -c " status " .calls', { cwd }),
        ).toEqual(success('1\n'));
      },
    ));

  test('runs no program that the repository names', () => {
    const traps = `
      git config core.fsmonitor 'touch ran-monitor #'
      git config filter.a=b.clean 'touch ran-clean; cat'
      git config filter.a=b.required true
      git config filter.other.process 'touch ran-process'
      printf 'edited filter=a=b\\nclean filter=other\\n' >.git/info/attributes
      printf '#!/bin/sh\\ntouch ran-hook' >.git/hooks/post-index-change; chmod +x .git/hooks/post-index-change
      printf y >edited; touch clean`;
    return withRepository(traps, async (cwd) => {
      const ran = () => readdirSync(cwd).filter((name) => name.startsWith('ran-'));
      expect(await runTool(['--git', 'clean', 'edited'], { cwd })).toEqual(success('-- clean\n-M edited\n'));
      expect(ran()).toEqual([]);
      // The traps do spring for git itself.
      await runScript('git status', { cwd });
      expect(ran()).toEqual(expect.arrayContaining(['ran-monitor', 'ran-process']));
    });
  });

  test('lists as usual outside a repository', () =>
    withFixture({ a: '' }, async (cwd) => expect(await runTool(['--git'], { cwd })).toEqual(success('a\n'))));

  test('lists as usual without git', () =>
    withRepository('', async (cwd) => {
      expect(await runTool(['--git', 'old'], { cwd, env: { PATH: '' } })).toEqual({
        stdout: 'kept\n',
        stderr: `minils: ${cwd}: no git status: git is not installed\n`,
        status: 0,
      });
    }));
});
