/** Tests `--git-ignore` in every tool that supports it, on real repositories created with git. */
import { describe, expect, test } from 'vitest';
import { IS_LINUX, IS_UNIX, runScript, success, withFixture } from '#harness';

const PRELUDE = String.raw`set -e
  export HOME=$PWD GIT_CONFIG_NOSYSTEM=1
  printf '[user]\nname=test\nemail=test@example.com\n' >.gitconfig
  make() { for path; do mkdir -p "$(dirname "$path")"; echo x >"$path"; done; }
  git init -q work 2>/dev/null; cd work`;
const LISTERS = [
  'ccfind --git-ignore -type f -printf "%P\\n"',
  'ccgrep -rl --git-ignore ""',
  'ccwc -rl --git-ignore --jsonl | cut -d\\" -f4',
  'minils -RA --git-ignore --jsonl | ccgrep \'"type":"file"\' | cut -d\\" -f4',
];

const run = (script) => withFixture({}, (cwd) => runScript(`${PRELUDE}\n${script}`, { cwd }));
const lines = (names) => success(names.replace(/(\S+) ?/g, '$1\n'));

describe.runIf(IS_UNIX).concurrent('every tool lists the same files as git, given', () => {
  test.for([
    ['global excludes', 'mkdir -p ~/.config/git; echo b >~/.config/git/ignore; make a b', 'a'],
    [
      'included settings',
      "git config -f ~/more core.excludesFile '~/rules'; git config --global include.path more; echo b >~/rules; make a b",
      'a',
    ],
    [
      'settings in the environment',
      'export GIT_CONFIG_COUNT=1 GIT_CONFIG_KEY_0=core.excludesFile GIT_CONFIG_VALUE_0=~/rules; echo b >~/rules; make a b',
      'a',
    ],
    ['tracked files', 'echo "*" >.gitignore; make a out/b out/c; git add -f out/b', 'out/b'],
    ['core.ignoreCase', 'git config core.ignoreCase true; echo out >>.git/info/exclude; make a OUT/b', 'a'],
    [
      'core.precomposeUnicode, for a name that is read in decomposed form',
      'git config core.precomposeUnicode true; echo \u00e9 >>.git/info/exclude; make a e\u0301',
      'a',
    ],
    ['a .gitignore that is a link', 'echo a >~/rules; ln -s ~/rules .gitignore; make a', 'a'],
    ['an empty .git', 'echo b >>.git/info/exclude; make sub/a sub/b; mkdir sub/.git; cd sub', 'a'],
    ['a start in an ignored directory', 'echo out >.gitignore; make out/a out/b; git add -f out/a; cd out', 'a'],
    [
      'a linked work tree',
      'git commit -qm first --allow-empty; echo b >>.git/info/exclude; git worktree add -q ../other; cd ../other; make a b',
      'a',
    ],
    [
      'a submodule',
      `git init -q ../lib; git -C ../lib commit -qm first --allow-empty
       git -c protocol.file.allow=always submodule -q add ../lib; printf 'a\\n.*\\n' >.gitignore
       git rm -q --cached .gitmodules; echo b >>.git/modules/lib/info/exclude; make lib/a lib/b`,
      'lib/a',
    ],
    [
      'a sparse checkout',
      'echo b >.gitignore; make src/a; git add .; git commit -qm first; git sparse-checkout set --no-cone src/; make src/b',
      'src/a',
    ],
    [
      'GIT_DIR and GIT_WORK_TREE',
      'mv .git ~/store; echo b >>~/store/info/exclude; make sub/a sub/b; cd sub; export GIT_DIR=../../store GIT_WORK_TREE=..',
      'a',
    ],
  ])('%s', async ([, setUp, kept], { expect }) => {
    const outcome = await run([setUp, ...LISTERS.map((lister) => `${lister} | sort`)].join('\n'));
    expect(outcome).toEqual(lines(Array(LISTERS.length).fill(kept).join(' ')));
  });
});

describe.runIf(IS_UNIX).concurrent('--git-ignore', () => {
  test.for(['', 'rm -rf .git'])(
    'skips ignored glob matches, but not ignored files named as operands: %s',
    async (setUp, { expect }) => {
      const script = `${setUp}
      echo vendor >.gitignore; make src/a.js vendor/b.js; ln -s vendor link
      ccfind --git-ignore '**/*.js' 'vendor/*'; minils --git-ignore '*/*.js'; minils --git-ignore 'vendor/*'
      ccwc -l --git-ignore '**/*.js' | cut -c3-; ccgrep -l --git-ignore x 'vendor/*' || ccgrep -rl --git-ignore x vendor/b.js`;
      expect(await run(script)).toEqual(lines('src/a.js src/a.js src/a.js vendor/b.js'));
    },
  );

  test('keeps an empty directory, but not a named pipe', async () => {
    expect(await run('mkdir empty; mkfifo pipe; minils --git-ignore')).toEqual(lines('empty'));
  });

  test('uses the ignore files alone when git is not installed', async () => {
    const script = `echo b >.gitignore; echo c >>.git/info/exclude; make sub/a sub/b sub/c; cd sub
      tool=$(command -v minils); PATH= '${process.execPath}' "$tool" --git-ignore`;
    expect(await run(script)).toEqual(lines('a'));
  });

  test('warns when git fails', async () => {
    expect(await run('echo b >.gitignore; make a b; echo "[" >>.git/config; minils --git-ignore')).toEqual({
      stdout: 'a\n',
      stderr: expect.stringMatching(
        /^minils: \S+: git failed, so only the ignore files are used: fatal: bad config.*\n$/,
      ),
      status: 0,
    });
  });

  test.runIf(process.getuid?.() === 0)('warns when git distrusts the owner of the repository', async () => {
    expect(await run('echo b >.gitignore; make a; chown -R 1234 .; minils --git-ignore')).toMatchObject({
      stdout: 'a\n',
      stderr: expect.stringContaining('git failed, so only the ignore files are used'),
    });
  });

  test('runs no program that the repository names', async () => {
    const script = `echo b >>.git/info/exclude; make a b; git add a; git config core.fsmonitor 'touch ~/ran #'
      minils --git-ignore; [ ! -e ~/ran ]; git ls-files 2>/dev/null; [ -e ~/ran ]`;
    expect(await run(script)).toEqual(lines('a a'));
  });

  test.runIf(IS_LINUX)('works in a repository whose name is not UTF-8', async () => {
    const script =
      'echo "*" >.gitignore; make a b; git add -f a; cd ..; mv work «ff»; cd «ff»; minils --git --git-ignore';
    expect(await run(script)).toEqual(success('A- a\n'));
  });
});
