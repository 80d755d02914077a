import { readRegex, toRegExp } from '@tools/core/pattern';
import { expect, test } from 'vitest';
import { regexWithSlashes } from '../src/regex/compile.ts';
import { programNames } from '../src/spawn/program-names.ts';

const { raw } = String;

test('a command without the extension of a program is tried with each', () => {
  expect(programNames('vue.js')).toEqual(['vue.js.com', 'vue.js.exe', 'vue.js.bat', 'vue.js.cmd']);
  expect(programNames('run.CMD')).toEqual(['run.CMD']);
});

test('in an expression for Windows a backslash matches either separator', () => {
  const syntax = readRegex(raw`^(a\\)+[^\]*$`, { dialect: 'extended', utf8: true });
  const matching = (platform) =>
    ['a/a/b', 'a/b/c', raw`a\b/c`].filter((text) => toRegExp(regexWithSlashes(syntax, platform), {}).test(text));
  expect([matching('win32'), matching('linux')]).toEqual([['a/a/b'], [raw`a\b/c`]]);
});
