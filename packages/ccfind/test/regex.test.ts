import { ToolError } from '@tools/core/io';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { acceptedShare } from '#harness';
import { compileRegex } from '../src/regex/compile.ts';
import { SYNTAXES } from '../src/regex/syntaxes.ts';

const { raw } = String;

function compile(type, pattern) {
  return compileRegex(pattern, SYNTAXES.get(type), { utf8: true, ignoreCase: false }, 'linux');
}

test.each([
  ['findutils-default', raw`\(a\|b\)+\1.(c)`, 'abb\n(c)'],
  ['findutils-default', raw`a\{2\}[^z-a][:a:]`, 'a{2}x:'],
  ['findutils-default', raw`^*^$\(^\|a$\)*$`, '*^$'],
  ['emacs', 'a.+', 'abc'],
  ['posix-basic', raw`a\+b\{2\}+`, 'aabb+'],
  ['posix-minimal-basic', raw`a\+\|b\{2\}`, 'a+|bb'],
  ['grep', 'x\n\\{a**', '{aa'],
  ['posix-extended', raw`(a|b){2}\w\>)`, 'abc)'],
  ['egrep', 'x\n*a{1', 'a{1'],
  ['awk', raw`+(a)\1\w{2}[\]]`, '+a1w{2}]'],
  ['posix-awk', raw`(a)\1\w{2}[a\-z]{`, 'aaww-{'],
  ['gnu-awk', raw`*\w{2}[\]][[:digit:]]`, '*ab]1'],
])('in %s, %j matches %j', (type, pattern, path) => {
  expect(path).toMatch(compile(type, pattern));
});

test("Emacs's dot matches no newline", () => {
  expect('a\nb').not.toMatch(compile('emacs', 'a.b'));
});

test.each([
  ['emacs', raw`a\)`, "a ')' has no matching '('"],
  ['emacs', '[a', "a '[' has no matching ']'"],
  ['emacs', 'a\\', 'the pattern ends in an unescaped backslash'],
  ['sed', 'a**', "the operator '*' cannot directly follow another repetition operator"],
  ['ed', raw`\{2\}`, "the operator '{' has nothing before it to repeat"],
  ['grep', '[z-a]', 'invalid range in [...]'],
  ['posix-extended', 'a|+b', "the operator '+' has nothing before it to repeat"],
  ['posix-extended', 'a{1', 'invalid repeat count in braces'],
  ['posix-awk', '*a', "the operator '*' has nothing before it to repeat"],
])('in %s, %j is refused', (type, pattern, reason) => {
  expect(() => compile(type, pattern)).toThrow(reason);
});

test('any pattern of any type compiles, or is refused with a ToolError', () => {
  const randomPattern = fc.string({
    unit: fc.constantFrom(...'aab\\\\[]^$()|{}1,*+?.-:\n', '[:alpha:]'),
    maxLength: 6,
  });
  const share = acceptedShare(
    fc.tuple(fc.constantFrom(...SYNTAXES.keys()), randomPattern),
    (input) => compile(...input),
    {
      accepted: (expression) => expect(expression).toBeInstanceOf(RegExp),
      refused: (error) => expect(error).toBeInstanceOf(ToolError),
    },
  );
  expect(share).toBeGreaterThan(0.5);
});
