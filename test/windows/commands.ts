/** Windows tests for running other programs: `ccfind -exec` and `-execdir`, and how minils locates git. */
import assert from 'node:assert/strict';
import { copyFileSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { type Fixture, withFixture } from '../harness/fixture.ts';
import { type Outcome, runBin, success } from '../harness/invoke.ts';

const SHOW = 'console.log(JSON.stringify(process.argv.slice(2)))';
/** A batch file that forwards its arguments to a Node script, like the `.cmd` shims that npm installs. */
const BATCH = `@"${process.execPath}" "%~dp0show.cjs" %*\r\n`;
const BIN: Fixture = { 'bin/show.cjs': SHOW, 'bin/show.cmd': BATCH, 'bin/old.bat': BATCH };
const AWKWARD_NAMES = ['!OS!', "'a'", '(a),b;c=d', 'a&md made', 'a^b', 'é日'];

function find(
  files: readonly string[],
  command: readonly string[],
  more: Fixture = {},
  primary = '-exec',
): Promise<Outcome> {
  const fixture = { ...BIN, ...more, ...Object.fromEntries(files.map((name) => [`in/${name}`, ''])) };
  return withFixture(fixture, async (cwd) => {
    const env = { PATH: `"${join(cwd, 'bin')}";${process.env.PATH};`, COMSPEC: process.env.COMSPEC ?? '' };
    const outcome = await runBin('ccfind', ['in', '-type', 'f', primary, ...command], { cwd, env });
    assert.ok(!existsSync(join(cwd, 'made')), 'a name ran as a command');
    return outcome;
  });
}

function commandsIn({ stdout }: Outcome): string[][] {
  return stdout.split('\n').flatMap((line) => (line ? [JSON.parse(line)] : []));
}

export function testCommands(): void {
  for (const command of [['show'], ['old'], ['.\\bin\\show.cmd'], ['bin/show'], [process.execPath, 'bin/show.cjs']]) {
    test(`-exec ${command.at(-1)} receives names with special characters unchanged`, async () => {
      const outcome = await find(AWKWARD_NAMES, [...command, 'say "hi"', '{}', '+']);
      const [[first, ...paths] = []] = commandsIn(outcome);
      assert.deepEqual([first, ...paths.sort()], ['say "hi"', ...AWKWARD_NAMES.map((name) => `in/${name}`)]);
      assert.deepEqual([outcome.stderr, outcome.status], ['', 0]);
    });
  }

  for (const end of [';', '+']) {
    test(`-exec ${end} refuses a % for a batch file, and goes on`, async () => {
      assert.deepEqual(await find(['%OS%', 'b'], ['show', '{}', end]), {
        stdout: '["in/b"]\n',
        stderr:
          "ccfind: in/%OS%: not passed to the command, since cmd.exe could treat the '%' in this name as a special character\n",
        status: 1,
      });
    });
  }

  for (const [name, batch] of [
    ['a!OS!', '@setlocal EnableDelayedExpansion\r\n@echo %1\r\n'],
    ['a^b', '@call show %*\r\n'],
  ] as const) {
    test(`-exec refuses ${name} for a batch file that would read it again`, async () => {
      const { stdout, stderr, status } = await find([name], ['again', '{}', ';'], { 'bin/again.cmd': batch });
      assert.deepEqual([stdout, status], ['', 1]);
      assert.match(stderr, /not passed to the command/);
    });
  }

  test('-exec {} refuses a batch file with a % in its own name', async () => {
    const { stdout, stderr, status } = await find(['%OS%.cmd'], ['{}', ';'], { 'in/Windows_NT.cmd': '@echo ran\r\n' });
    assert.deepEqual([stdout, status], ['ran\r\n', 1]);
    assert.match(stderr, /^ccfind: in\/%OS%\.cmd: not passed to the command/);
  });

  test('-exec passes a % to a program', async () => {
    assert.deepEqual(await find(['%OS%'], [process.execPath, 'bin/show.cjs', '{}', ';']), success('["in/%OS%"]\n'));
  });

  test('-exec cmd refuses what would be syntax without quotes', async () => {
    assert.deepEqual(await find(['a&md,made', 'b'], ['cmd', '/c', 'echo', '{}', ';']), {
      stdout: 'in\\b\r\n',
      stderr:
        "ccfind: 'in/a&md,made': not passed to the command, since cmd.exe could treat the '&' in this name as a special character\n",
      status: 1,
    });
  });

  test('-exec splits a batch for cmd.exe, and loses no file', async () => {
    const names = Array.from({ length: 200 }, (_, index) => String(index).padEnd(100, 'x'));
    const commands = commandsIn(await find(names, ['show', '{}', '+']));
    assert.deepEqual(commands.flat().sort(), names.map((name) => `in/${name}`).sort());
    for (const paths of commands) assert.ok(`"${paths.join('" "')}"`.length < 8191);
  });

  test('-exec refuses one command that is too long for cmd.exe', async () => {
    const { stderr, status } = await find(['a'], ['show', 'x'.repeat(8191), '{}', '+']);
    assert.deepEqual([stderr, status], ['ccfind: show: Argument list too long\n', 1]);
  });

  test("-exec takes a batch file's status", async () => {
    const fails = { 'bin/fail.cmd': '@exit 3\r\n' };
    assert.deepEqual(await find(['a'], ['fail', ';', '-o', '-type', 'f', '-print'], fails), success('in/a\n'));
    assert.equal((await find(['a'], ['fail', '{}', '+'], fails)).status, 1);
  });

  test('-exec looks in PATH before the current directory', async () => {
    const here = { 'show.cmd': '@echo planted\r\n', 'local.cmd': '@echo local\r\n' };
    assert.deepEqual(await find(['a'], ['show', ';', '-exec', 'local', ';'], here), success('[]\nlocal\r\n'));
  });

  test('-exec reports a missing program', async () => {
    assert.equal((await find(['a'], ['nonesuch', ';'])).stderr, 'ccfind: nonesuch: No such file or directory\n');
  });

  test('-execdir runs a batch file in each directory', async () => {
    const outcome = await find(['a&b', 'c', 'é/d'], ['show', '{}', '+'], {}, '-execdir');
    assert.deepEqual(outcome, success('["./a&b","./c"]\n["./d"]\n'));
  });

  test('-execdir takes no program from the directory, and tells the command not to', async () => {
    const more = { 'in/planted.cmd': '@echo planted\r\n' };
    assert.equal(
      (await find([], ['planted', ';'], more, '-execdir')).stderr,
      'ccfind: planted: No such file or directory\n',
    );
    const show = [process.execPath, '-p', 'process.env.NoDefaultCurrentDirectoryInExePath', ';'];
    assert.deepEqual(await find([], show, more, '-execdir'), success('1\n'));
  });

  test('-execdir finds a program with a path from the directory', async () => {
    assert.deepEqual(await find([], ['{}', ';'], { 'in/own.cmd': '@echo own\r\n' }, '-execdir'), success('own\r\n'));
  });

  test('git is never taken from the directory being listed', () =>
    withFixture({ '.git/HEAD': 'ref: refs/heads/main\n', '.git/objects/': null, '.git/refs/': null }, async (cwd) => {
      // Put a fake git.exe (a copy of hostname.exe) in the listed directory. If minils still reports that git is not
      // installed, it has not run the fake.
      copyFileSync(join(process.env.SYSTEMROOT ?? '', 'system32', 'hostname.exe'), join(cwd, 'git.exe'));
      const stderrWithPath = async (PATH: string): Promise<string> =>
        (await runBin('minils', ['--git'], { cwd, env: { PATH } })).stderr;
      assert.match(await stderrWithPath(`.;;${cwd.slice(0, 2)};${cwd.slice(2)}`), /git is not installed/);
      assert.doesNotMatch(await stderrWithPath(`"${cwd}"`), /git is not installed/);
    }));
}
