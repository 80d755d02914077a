import { lstatSync } from 'node:fs';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { IS_LINUX, IS_UNIX, withFixture } from '#harness';
import { statFile } from '../src/stat/file-info.ts';
import { createOwners, formatMode, formatOctal } from '../src/stat/index.ts';
import { fileType } from '../src/stat/mode.ts';
import { expandGlobs } from '../src/walk/index.ts';

test.each([
  [0o100644, 'file', '-rw-r--r--', '0644'],
  [0o104755, 'file', '-rwsr-xr-x', '4755'],
  [0o106644, 'file', '-rwSr-Sr--', '6644'],
  [0o042750, 'directory', 'drwxr-s---', '2750'],
  [0o041777, 'directory', 'drwxrwxrwt', '1777'],
  [0o041770, 'directory', 'drwxrwx--T', '1770'],
  [0o120777, 'symlink', 'lrwxrwxrwx', '0777'],
  [0o010600, 'fifo', 'prw-------', '0600'],
  [0o140755, 'socket', 'srwxr-xr-x', '0755'],
  [0o020666, 'character-device', 'crw-rw-rw-', '0666'],
  [0o060660, 'block-device', 'brw-rw----', '0660'],
  [0, 'unknown', '?---------', '0000'],
])('mode %i is a %s, %s', (mode, ...expected) => {
  expect([fileType(mode), formatMode(mode), formatOctal(mode)]).toEqual(expected);
});

test.runIf(IS_UNIX)('a link is described itself unless it is followed', () =>
  withFixture({ file: { text: 'abc', modified: '2020-01-01T00:00:00.5Z' }, link: { link: 'file' } }, async (root) => {
    expect(statFile(join(root, 'link')).type).toBe('symlink');
    expect(statFile(join(root, 'link'), { follow: true })).toMatchObject({
      type: 'file',
      size: 3,
      modified: 1_577_836_800_500_000_000n,
    });
  }),
);

test('each field is the one that the system gave', () =>
  withFixture({ file: { text: 'x'.repeat(10_000), accessed: '2001-01-01' } }, async (root) => {
    const stats = lstatSync(join(root, 'file'), { bigint: true });
    expect(statFile(join(root, 'file'))).toMatchObject({
      blocks: Number(stats.blocks),
      inode: BigInt.asUintN(64, stats.ino),
      changed: stats.ctimeNs,
      created: stats.birthtimeNs || null,
    });
  }));

test.runIf(IS_UNIX)('owners have names, or null', () => {
  const { users } = createOwners(process.platform);
  const { uid, username } = userInfo();
  expect([users.nameOf(uid), users.idOf(username), users.nameOf(1_234_567)]).toEqual([username, uid, null]);
});

test.runIf(IS_LINUX)('globs keep names that are not UTF-8, and treat backslashes as slashes on Windows', () =>
  withFixture({ 'a/b«ff».txt': '', 'a/(c).txt': '' }, async (root) => {
    const expand = (pattern, platform) => expandGlobs([root + pattern], { platform, locale: { utf8: true } });
    expect(await expand('/*/b?.txt', 'linux')).toEqual([`${root}/a/b\xff.txt`]);
    expect(await expand('\\a\\(*).txt', 'win32')).toEqual([`${root}/a/(c).txt`]);
  }),
);
