/**
 * Windows tests that are driven from Linux, because they must be set up or observed from outside Wine: console output,
 * a second drive, a network share and reparse points.
 */
import assert from 'node:assert/strict';
import { existsSync, mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { stripVTControlCharacters } from 'node:util';
import { binOf } from '../../workspaces.ts';
import { type Fixture, withFixture } from '../harness/fixture.ts';
import { runOnTerminal } from '../harness/terminal.ts';
import { DOS_DEVICES, toWindowsPath, WINE, WINE_ENV } from './wine.ts';

const TEXT: Fixture = {
  'é.txt': 'café Ж\n',
  // The two bytes of `Ж` straddle the 64 KiB boundary between the first and second reads.
  cut: `${'\r'.repeat(65_535)}Ж\n`,
};

/**
 * Runs a tool on Wine's console and returns the text shown. White space is removed, because Wine sends spaces as cursor
 * movements.
 */
async function onConsole(commandLine: string, cwd: string): Promise<string> {
  const [tool = '', ...args] = commandLine.split(' ');
  const words = [WINE, process.env.WINDOWS_NODE, toWindowsPath(binOf(tool)), ...args];
  const shown = await runOnTerminal(words.map((word) => `'${word}'`).join(' '), { cwd, env: WINE_ENV });
  return stripVTControlCharacters(shown).replace(/\s/g, '');
}

/** Maps `directory` to a Wine drive (`d:`) or network share (`unc/server/share`) while `action` runs. */
async function withDevice(name: string, directory: string, action: () => Promise<void>): Promise<void> {
  const link = join(DOS_DEVICES, name);
  mkdirSync(dirname(link), { recursive: true });
  rmSync(link, { force: true });
  symlinkSync(directory, link);
  await action().finally(() => rmSync(link));
}

for (const [commandLine, expected] of [
  ['cccat é.txt', 'caféЖ'],
  ['cccat -n é.txt', '1caféЖ'],
  ['cccat cut', 'Ж'],
  ['cchead é.txt', 'caféЖ'],
  ['cctail é.txt', 'caféЖ'],
  ['ccuniq é.txt', 'caféЖ'],
  ['cccut -c4- é.txt', 'éЖ'],
  ['cccut --csv -f1 é.txt', 'caféЖ'],
  ['cccomm é.txt NUL', 'caféЖ'],
  ['ccgrep -H Ж é.txt', 'é.txt:caféЖ'],
  ['ccecho Ж', 'Ж'],
  ['ccwc -l é.txt', '1é.txt'],
  ['minils é.txt', 'é.txt'],
  ['scry --fields=name é.txt', 'Name:é.txt'],
  ['ccfind é.txt', 'é.txt'],
  ['ccfortune é.txt', 'caféЖ'],
  ['cccat Ж', 'cccat:Ж:Nosuchfileordirectory'],
] as const) {
  test(`a console shows ${commandLine} as text`, () =>
    withFixture(TEXT, async (cwd) => assert.equal(await onConsole(commandLine, cwd), expected)));
}

test('-delete on D: stays in the current directory of that drive', () =>
  withFixture({ 'z.bak': '', 'sub/z.bak': '' }, (root) =>
    withDevice('d:', root, async () => {
      assert.equal(await onConsole('ccfind D: -name z.bak -print -delete', join(root, 'sub')), 'D:z.bak');
      assert.deepEqual([existsSync(join(root, 'z.bak')), existsSync(join(root, 'sub/z.bak'))], [true, false]);
    }),
  ));

test('globs work on a share', () =>
  withFixture({ 'src/a.ts': 'x' }, (root) =>
    withDevice('unc/server/share', root, async () => {
      assert.equal(await onConsole('ccfind \\\\server\\share\\*\\*.TS', '/'), '//server/share/src/a.ts');
      assert.equal(await onConsole('ccfind \\\\?\\UNC\\server\\share\\s*\\*', '/'), '//?/UNC/server/share/src/a.ts');
    }),
  ));

// Wine presents a Unix symbolic link to a directory as a reparse point, so the link here imitates a Windows junction.
test('-delete does not go through a reparse point that leads elsewhere', () =>
  withFixture({ 'keep/file': '', 'junk/door': { link: '../keep' } }, async (cwd) => {
    assert.equal(await onConsole('ccfind junk -type l', cwd), 'junk/door');
    await onConsole('ccfind junk -delete', cwd);
    assert.ok(existsSync(join(cwd, 'keep/file')));
  }));
