import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { IS_UNIX, preloading, runScript, runTool, success, withFixture } from '#harness';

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

  test('shows each entry, and sums up directories', () =>
    withRepository(changes, async (cwd) => {
      expect(await runTool(['--git'], { cwd })).toEqual(
        success('!! build\n-- clean\n-M edited\n?? new\n?? old\n-D src\nA- staged\n'),
      );
      expect(await runTool(['--git', 'edited', 'new', 'build'], { cwd })).toEqual(
        success('-M edited\n\nbuild:\n!! out\n\nnew:\n?? a\n!! b.log\n'),
      );
      expect(JSON.parse((await runTool(['--git', '--jsonl', '-d'], { cwd })).stdout).git).toBe('AM');
    }));

  test('colours the letters as git does, in a grid too', () =>
    withRepository(changes, async (cwd) => {
      const { stdout } = await runTool(['--git', '--color', '-x', 'edited', 'staged', 'new/a'], { cwd });
      expect(stdout.replaceAll('\x1b[0m', '>').replace(/\x1b\[(\d+)m/g, '<$1')).toBe(
        '><2-><31M> edited  <31?><31?> new/a  <32A><2-> staged\n',
      );
    }));

  test('asks git for the status once, however many directories there are', () =>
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
      // Check that the setup is a real test: plain `git status` does run the configured programs.
      await runScript('git status', { cwd });
      expect(ran()).toEqual(expect.arrayContaining(['ran-monitor', 'ran-process']));
    });
  });

  test('runs no program that a conditional include names', () => {
    // Define a filter that `git config --list` does not show, but that `git --work-tree=. status` runs. This works
    // because `.git` is a symbolic link, and the path that `includeIf.gitdir` tests then depends on `--work-tree`.
    const trap = String.raw`
      echo '* filter=f' >.gitattributes; mv .git store; ln -s store .git
      printf '[filter "f"]\nclean = "touch ran; cat"\n' >store/more
      git config 'includeIf.gitdir:**/.git.path' more; git config core.worktree ../..; touch -t 200101010000 clean`;
    return withRepository(trap, async (cwd) => {
      expect(await runTool(['--git', 'clean'], { cwd })).toEqual(success('-- clean\n'));
      expect(readdirSync(cwd)).not.toContain('ran');
      await runScript('git --work-tree=. status', { cwd });
      expect(readdirSync(cwd)).toContain('ran');
    });
  });

  test('a directory that holds only ignored files is ignored', () =>
    withRepository(
      "mkdir -p venv new/venv new/empty; echo '*' | tee venv/.gitignore >new/venv/.gitignore; touch new/a old/a.log",
      async (cwd) => {
        expect(await runTool(['--git', '-d', 'venv', 'old', 'new', 'new/venv', 'new/empty'], { cwd })).toEqual(
          success('?? new\n?? new/empty\n!! new/venv\n-- old\n!! venv\n'),
        );
      },
    ));

  test('GIT_DIR and GIT_WORK_TREE name a repository', () =>
    withRepository('mv .git .störe; echo y >src/kept', async (cwd) => {
      const env = { GIT_DIR: '../.störe', GIT_WORK_TREE: '..' };
      expect(await runTool(['--git'], { cwd: `${cwd}/src`, env })).toEqual(success('-- gone\n-M kept\n'));
    }));

  test('gives up on a git that does not answer, once', () =>
    withRepository(
      "git init -q old; mkdir .bin; printf '#!/bin/sh\\nsleep 5' >.bin/git; chmod +x .bin/git",
      async (cwd) => {
        const impatient = `const child = require('node:child_process'); const { spawnSync } = child;
        child.spawnSync = (file, args, options) => spawnSync(file, args, { ...options, timeout: options.timeout / 100 });`;
        const env = { ...preloading(cwd, impatient), PATH: `${cwd}/.bin:${process.env.PATH}` };
        expect(await runTool(['--git', '--git-ignore', '-d', 'clean', 'old'], { cwd, env })).toEqual({
          stdout: 'clean\nold\n',
          stderr: `minils: ${cwd}: no git status: git did not answer within 15 seconds\n`,
          status: 0,
        });
      },
    ));

  test('starts a git that cannot run only once, as with the stub of macOS', () =>
    withRepository(
      "git init -q old; git init -q src; mkdir .bin; printf '#!/bin/sh\\necho >>.calls; echo no tools >&2; exit 1' >.bin/git; chmod +x .bin/git",
      async (cwd) => {
        const script = 'PATH=$PWD/.bin:$PATH minils --git --git-ignore -d old src; ccwc -l <.calls';
        expect(await runScript(script, { cwd })).toEqual({
          stdout: 'old\nsrc\n1\n',
          stderr: `minils: ${cwd}/old: no git status: no tools\n`,
          status: 0,
        });
      },
    ));

  test.each([
    ['core.ignoreCase', 'readme', 'README'],
    ['core.precomposeUnicode', '\u00e9', 'e\u0301'],
  ])('matches names as git does under %s', (setting, tracked, listed) => {
    // Git tracks one spelling of a name, and minils lists the other. On macOS both name the same file. Elsewhere,
    // imitate that with a second file, and hide it from git with an exclude rule.
    const setUp = `mkdir d; echo x >d/${tracked}; git add d; ${COMMIT}; git config ${setting} true
      echo y >d/${tracked}; echo y >d/${listed}; echo 'd/*' >.git/info/exclude`;
    return withRepository(setUp, async (cwd) => {
      expect(await runTool(['--git', `d/${listed}`], { cwd })).toEqual(success(`-M d/${listed}\n`));
    });
  });

  describe('a submodule', () => {
    const nested = `mkdir -p lib/sub/deep; echo x | tee lib/sub/a >lib/sub/deep/b
      for each in lib/sub/deep lib/sub .; do (cd $each; ${COMMIT}) 2>/dev/null; done
      git config -f .gitmodules submodule.s.path lib/sub`;

    test.each([
      ['clean', '', '--'],
      ['edited', 'echo y >lib/sub/a', '-M'],
      ['with an untracked file', 'touch lib/sub/new', '-M'],
      ['with an ignored file', 'touch lib/sub/new; echo new >lib/sub/.git/info/exclude', '--'],
      ['with an edited submodule of its own', 'echo y >lib/sub/deep/b', '-M'],
      ['whose untracked files are ignored', 'touch lib/sub/deep/new; git config submodule.s.ignore untracked', '--'],
      ['whose edits are ignored', 'echo y >lib/sub/a; git config -f .gitmodules submodule.s.ignore dirty', '--'],
      ['that is ignored', `(cd lib/sub; echo y >a; ${COMMIT}); git config submodule.s.ignore all`, '--'],
      ['that hides untracked files', 'touch lib/sub/new; git -C lib/sub config status.showUntrackedFiles no', '--'],
      ['that is assumed unchanged', 'echo y >lib/sub/a; git update-index --assume-unchanged lib/sub', '--'],
      ['that is not checked out', 'rm -rf lib/sub; mkdir lib/sub', '--'],
    ])('%s shows as in git, and so does the directory above it', (_, change, status) =>
      withRepository(`${nested}; ${change}`, async (cwd) => {
        const { stdout: fromGit } = await runScript('git status --porcelain lib', { cwd });
        expect(fromGit).toBe(status === '--' ? '' : ' M lib/sub\n');
        expect(await runScript('minils --git -d lib; minils --git lib', { cwd })).toEqual(
          success(`${status} lib\n${status} sub\n`),
        );
      }),
    );

    test('with a new commit shows as modified under -d too', () =>
      withRepository(`${nested}; cd lib/sub; echo y >a; ${COMMIT}`, async (cwd) => {
        expect(await runTool(['--git', '-d', 'lib/sub'], { cwd })).toEqual(success('-M lib/sub\n'));
      }));

    test('runs no program that its own settings name', () => {
      const trap = `cd lib/sub; echo '* filter=f' >.git/info/attributes; touch -t 200101010000 a
        git config filter.f.clean 'touch ../../ran; cat'`;
      return withRepository(`${nested}; ${trap}`, async (cwd) => {
        expect(await runTool(['--git', 'lib'], { cwd })).toEqual(success('-- sub\n'));
        expect(readdirSync(cwd)).not.toContain('ran');
        await runScript('git status', { cwd });
        expect(readdirSync(cwd)).toContain('ran');
      });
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
