import { expect, test } from 'vitest';
import { fileUrl } from '../src/print/file-url.ts';

const { raw } = String;

test.each([
  ['linux', '/a b/c:\\', 'file://box/a%20b/c%3a%5c'],
  ['win32', 'C:\\a b\\\xc3\xa9#', 'file:///C:/a%20b/%c3%a9%23'],
  ['win32', raw`\\server\share\a`, 'file://server/share/a'],
  ['win32', raw`\\?\UNC\server\share\a`, 'file://server/share/a'],
])('on %s, the URL of %s is %s', (platform, absolute, url) => {
  expect(fileUrl(absolute, 'box', platform)).toBe(url);
});
