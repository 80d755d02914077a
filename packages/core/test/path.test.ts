import { win32 } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as path from '../src/path/index.ts';
import { pathWildcard } from '../src/pattern/index.ts';

const { raw } = String;

test.each([
  ['linux', 'a/b//', '', 'a', 'b'],
  ['linux', '/a', '/', '/', 'a'],
  ['linux', '/', '/', '/', '/'],
  ['linux', raw`D:a\b`, '', '.', raw`D:a\b`],
  ['win32', 'src\\lib\\', '', 'src', 'lib'],
  ['win32', raw`src\lib/b.ts`, '', raw`src\lib`, 'b.ts'],
  ['win32', raw`\top`, '\\', '\\', 'top'],
  ['win32', 'D:', 'D:', 'D:', 'D:'],
  ['win32', 'd:notes', 'd:', 'd:', 'notes'],
  ['win32', 'D:\\', 'D:\\', 'D:\\', 'D:\\'],
  ['win32', 'D:/a', 'D:/', 'D:/', 'a'],
  ['win32', raw`\\server\share`, raw`\\server\share`, raw`\\server\share`, raw`\\server\share`],
  ['win32', '//server/share/a', '//server/share/', '//server/share/', 'a'],
  ['win32', raw`\\?\D:\a`, '\\\\?\\D:\\', '\\\\?\\D:\\', 'a'],
  ['win32', raw`\\?\UNC\server\share\a`, '\\\\?\\UNC\\server\\share\\', '\\\\?\\UNC\\server\\share\\', 'a'],
])('on %s, %s has the root %j, the parent %s and the name %s', (platform, whole, ...parts) => {
  expect([path.rootOf, path.parentOf, path.baseName].map((part) => part(whole, platform))).toEqual(parts);
});

test.each([
  ['linux', '', 'a'],
  ['linux', '/', '/a'],
  ['linux', 'D:', 'D:/a'],
  ['linux', 'src\\', 'src\\/a'],
  ['win32', 'D:', 'D:a'],
  ['win32', 'D:src', 'D:src/a'],
  ['win32', 'src\\', 'src\\a'],
  ['win32', raw`\\server\share`, raw`\\server\share/a`],
])('on %s, a in %j is %s', (platform, directory, joined) => {
  expect(path.joinPath(directory, 'a', platform)).toBe(joined);
  expect(path.pathBelow(directory, joined, platform)).toBe('a');
});

test('a joined path resolves as on Windows, and splits back into its parts', () => {
  const roots = fc.constantFrom('', '\\', 'C:', 'C:\\', 'c:/', '\\\\server\\share\\', '\\\\?\\C:\\');
  const steps = fc.array(fc.constantFrom('a\\', 'b/', '.\\', 'c\\\\'));
  fc.assert(
    fc.property(roots, steps, fc.constantFrom('', 'd'), (root, middle, last) => {
      const directory = root + middle.join('') + last;
      const joined = path.joinPath(directory, 'name', 'win32');
      const resolve = (...parts) => win32.resolve('C:\\here', ...parts);
      expect(resolve(joined)).toBe(resolve(directory, 'name'));
      expect(resolve(path.parentOf(joined, 'win32'), 'x')).toBe(resolve(directory, 'x'));
      expect(path.baseName(joined, 'win32')).toBe('name');
    }),
  );
});

test('only a path independent of the current directory and drive is absolute', () => {
  const paths = ['C:\\a', 'c:/', raw`\\server\share`, 'C:a', '\\a', '/a', '.'];
  expect(paths.filter((each) => path.isAbsolute(each, 'win32'))).toEqual(paths.slice(0, 3));
  expect(paths.filter((each) => path.isAbsolute(each, 'linux'))).toEqual(['/a']);
});

test.each([
  ['NUL', raw`\\.\NUL`],
  ['nUl', raw`\\.\NUL`],
  ['/dev/null', raw`\\.\NUL`],
  ['./nul', './nul'],
  ['null', 'null'],
  ['\\\\?\\D:\\', 'D:\\'],
  ['//?/unc/server/share', raw`\\server/share`],
  [raw`\\?\Volume{1}\a`, raw`\\?\Volume{1}\a`],
])('%s is passed to Node as %s on Windows, and unchanged on Linux', (typed, asked) => {
  expect([path.systemName(typed, 'win32'), path.systemName(typed, 'linux')]).toEqual([asked, typed]);
});

test('a file named nul is joined so that it is not the device', () => {
  expect(['win32', 'linux'].map((platform) => path.joinPath('', 'nul', platform))).toEqual(['./nul', 'nul']);
});

test('a search path is split by the rules of its platform', () => {
  expect(path.splitSearchPath(raw`C:\a;;"D:\b;c";`, 'win32')).toEqual([raw`C:\a`, raw`D:\b;c`]);
  expect(path.splitSearchPath('/a;b::"c"', 'linux')).toEqual(['/a;b', '"c"']);
});

test.each([
  [raw`a\b\*`, 'a/b/c', true, false],
  ['a/b/*', raw`a\b/c`, true, false],
  [raw`a\\b/*`, raw`a\b/c`, true, true],
  [raw`*\.git\*`, './.git/HEAD', true, false],
  [raw`a\b`, 'ab', false, true],
  [raw`a\[bc]`, 'a/b', true, false],
  [raw`a[\/]b`, raw`a\b`, true, false],
  [raw`a/\[id\]`, 'a/[id]', true, true],
  [raw`a/\[id]`, 'a/[id]', true, true],
  [raw`a/\[\[...id\]\]`, 'a/[[...id]]', true, true],
  [raw`a \[1]/*`, 'a [1]/f', true, true],
  [raw`app\[id\]\*`, 'app/[id]/page', true, false],
  [raw`app\[id]\*`, 'app/[id]/page', true, false],
  [raw`a/\[id\]/*`, 'a/i/page', false, false],
  [raw`a/\[id]/*`, 'a/i/page', false, false],
  [raw`a\[id\]\*`, 'a/i/page', false, false],
  ['A/*', 'a/b', false, false],
])('the pattern %s and the path %s match on Windows: %s, on Linux: %s', (pattern, text, ...expected) => {
  expect(['win32', 'linux'].map((platform) => pathWildcard(pattern, { utf8: true }, platform)(text))).toEqual(expected);
});
